package kata.cli.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kata.cli.support.User;
import kata.wire.Leftovers;

/** Measures what docs/performance.md reports. Run it with cli/scripts/benchmark, on an otherwise idle machine. */
public final class Benchmark {
    private Benchmark() {}

    /** Takes the parts to run; with none, it runs them all. */
    public static void main(String[] args) throws Exception {
        List<String> parts =
                args.length == 0 ? List.of("check", "watch", "commands", "katas", "cohort", "server") : List.of(args);
        Path root = Files.createTempDirectory("bench");
        try {
            User user = User.in(root);
            user.kata("doctor", "--archives").exits(0);
            System.out.printf(
                    "JDK %s, %d cores, %d katas%n",
                    Runtime.version(),
                    Runtime.getRuntime().availableProcessors(),
                    User.builtIn().size());
            CheckBench checks = new CheckBench(user.at("check"));
            double maven = Double.NaN;
            if (Stream.of("check", "watch", "cohort").anyMatch(parts::contains)) {
                maven = checks.againstMavenAndJavac();
            }
            for (String part : parts) {
                switch (part) {
                    case "check" -> {}
                    case "watch" -> new WatchBench(user.at("watch")).run(maven);
                    case "commands" ->
                        new CommandBench(user.at("commands")
                                        .with("KATA_HOME", root.resolve("packs").toString()))
                                .run();
                    case "katas" -> checks.slowestReference();
                    case "cohort" -> new CohortBench(user.at("cohort")).run(maven);
                    case "server" -> new ServerBench(user.at("server")).run();
                    default -> throw new IllegalArgumentException("no part is called " + part);
                }
            }
        } finally {
            Leftovers.delete(root);
        }
        System.exit(0);
    }
}
