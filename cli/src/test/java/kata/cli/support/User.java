package kata.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kata.cli.catalogue.Index;
import kata.cli.catalogue.Kata;
import kata.cli.system.SafeFiles;
import kata.wire.Source;

/** Someone at a shell, with a home of their own, who runs the built release through its real launcher. */
public final class User {
    public static final Path RELEASE =
            Path.of(System.getProperty("kata.release", "target/kata")).toAbsolutePath();
    public static final Path CHECKOUT =
            Path.of(System.getProperty("kata.checkout", "..")).toAbsolutePath().normalize();

    private final Path folder;
    private final Map<String, String> environment;
    private final List<String> launcher;

    private User(Path folder, Map<String, String> environment, List<String> launcher) {
        this.folder = folder;
        this.environment = environment;
        this.launcher = launcher;
    }

    /** A user who stands in an empty folder with a space and an accent in its name. */
    public static User in(Path root) throws IOException {
        Path temporary = Files.createDirectories(root.resolve("t"));
        return new User(
                Files.createDirectories(root.resolve("my café")),
                Map.of(
                        "KATA_HOME",
                        root.resolve("home").toString(),
                        "HOME",
                        root.resolve("home").toString(),
                        "TMPDIR",
                        temporary.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "PATH",
                        System.getenv("PATH"),
                        "LANG",
                        "C.UTF-8"),
                List.of(RELEASE.resolve("bin/kata").toString()));
    }

    public User at(String relative) throws IOException {
        return new User(Files.createDirectories(folder.resolve(relative)).normalize(), environment, launcher);
    }

    public User with(String variable, String value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value);
        return new User(folder, changed, launcher);
    }

    /** The same user, for whom "kata" is this command. */
    public User launching(String... command) {
        return new User(folder, environment, List.of(command));
    }

    public Path path(String relative) {
        return folder.resolve(relative).normalize();
    }

    public Map<String, String> environment() {
        return environment;
    }

    public ProcessBuilder process(String... command) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectInput(new File("/dev/null"));
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    public ProcessBuilder kataProcess(String... args) {
        return process(Stream.concat(launcher.stream(), Stream.of(args)).toArray(String[]::new));
    }

    public Ran kata(String... args) throws IOException, InterruptedException {
        return finish(kataProcess(args));
    }

    public Ran run(String... command) throws IOException, InterruptedException {
        return finish(process(command));
    }

    /** The file of a started kata that a learner opens first. */
    public Path source(String id) {
        return path(id).resolve(Kata.SOURCE_ROOT).resolve(builtIn(id).open());
    }

    /** Overwrites a started kata with its reference. */
    public void solve(String id) throws IOException {
        for (Source source : builtIn(id).reference()) {
            SafeFiles.write(path(id).resolve(Kata.SOURCE_ROOT).resolve(source.path()), source.text());
        }
    }

    /** The processes that carry this user's temporary folder in their command line, as workers do. */
    public List<String> leftovers() {
        return ProcessHandle.allProcesses()
                .map(process -> process.info().commandLine().orElse(""))
                .filter(line -> line.contains(environment.get("TMPDIR")))
                .toList();
    }

    public static List<Kata> builtIn() {
        Path catalogue = RELEASE.resolve("catalogue");
        return Index.read(catalogue, catalogue.resolve("compiled"), Index.BUILT_IN)
                .orElseThrow()
                .katas();
    }

    public static Kata builtIn(String id) {
        return builtIn().stream()
                .filter(kata -> kata.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The reference of stack-leak, with statements added at the start of pop(). */
    public static String stackWhosePopBegins(String statements) {
        return builtIn("stack-leak")
                .reference()
                .get(0)
                .text()
                .replace("public Object pop() {", "public Object pop() { " + statements);
    }

    public static void replace(Path file, String from, String to) throws IOException {
        assertThat(Files.readString(file)).contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private static Ran finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", "");
        Path err = Files.createTempFile("err", "");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(12, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
            return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
