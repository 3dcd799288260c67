package kata.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kata.cli.catalogue.Kata;
import kata.cli.support.User;
import kata.cli.system.SafeFiles;
import kata.cli.workspace.Event;
import kata.cli.workspace.Workspace;

/** The commands that do not grade, against an empty JVM, with 150 katas and a long log. */
record CommandBench(User user) {
    private static final int KATAS = 150;
    private static final int ROUNDS = 15;

    void run() throws Exception {
        for (int n = User.builtIn().size(); n < KATAS; n++) {
            user.kata("pack", "new", "extra", "extra-" + n).exits(0);
        }
        if (User.builtIn().size() < KATAS) {
            user.kata("pack", "add", "extra").exits(0);
        }
        String bin = System.getProperty("java.home") + "/bin/";
        Files.writeString(user.path("Empty.java"), "public class Empty { public static void main(String[] args) {} }");
        user.run(bin + "javac", "Empty.java").exits(0);
        for (int events : new int[] {5_000, 50_000}) {
            User learner = user.at("log-" + events);
            writeLog(learner, events);
            double first =
                    Samples.time(() -> learner.kata("start", "stack-leak").exits(0));
            Samples.report("the first command on a new log of " + events + " events", "%.0f ms", first);
            learner.kata("check").exits(1);
            Samples empty = new Samples();
            Map<String, Samples> commands = new LinkedHashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                empty.add(Samples.time(
                        () -> user.run(bin + "java", "-cp", ".", "Empty").exits(0)));
                for (String command : List.of("list", "status", "hint", "start")) {
                    // Each start writes a folder that was not there.
                    String[] args = switch (command) {
                        case "start" ->
                            new String[] {
                                command, User.builtIn().get(20 + round).id()
                            };
                        case "hint" -> new String[] {command, "stack-leak"};
                        default -> new String[] {command};
                    };
                    commands.computeIfAbsent(command, name -> new Samples())
                            .add(Samples.time(() -> learner.kata(args).exits(0)));
                }
            }
            Samples.report("an empty JVM", "%.0f ms", empty.median());
            commands.forEach((name, samples) -> Samples.report(
                    "kata " + name + ", " + events + " events",
                    "%.0f ms: %.1fx",
                    samples.median(),
                    samples.median() / empty.median()));
        }
    }

    private static void writeLog(User learner, int events) throws IOException {
        List<Kata> katas = User.builtIn();
        StringBuilder log = new StringBuilder();
        for (int n = 0; n < events; n++) {
            Kata kata = katas.get(n % katas.size());
            Map<String, String> checks =
                    kata.checks().stream().collect(Collectors.toMap(check -> check.id(), check -> "failed"));
            Event.Checked result = new Event.Checked("failed", 0, kata.maxScore(), checks);
            log.append(new Event(
                                    "event-" + n,
                                    Instant.ofEpochSecond(n, 1_000_000).toString(),
                                    kata.id(),
                                    kata.id(),
                                    result)
                            .toJson())
                    .append('\n');
        }
        SafeFiles.write(learner.path(Workspace.LOG), log.toString());
    }
}
