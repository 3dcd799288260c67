package kata.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import kata.cli.catalogue.Kata;
import kata.cli.support.User;
import kata.cli.system.SafeFiles;
import kata.wire.Leftovers;

/** One-shot checks, against what a learner would otherwise run. */
final class CheckBench {
    private static final int ROUNDS = 9;
    private static final String TESTS = """
            package stackleak;
            import static org.junit.jupiter.api.Assertions.*;
            import org.junit.jupiter.api.Test;
            class StackTest {
                Stack stack = new Stack();
                @Test void order() { stack.push(1); stack.push(2); assertEquals(2, stack.pop()); }
                @Test void grows() { for (int i = 0; i < 99; i++) { stack.push(i); } assertEquals(98, stack.pop()); }
                @Test void nulls() { stack.push(null); assertNull(stack.pop()); }
                @Test void empty() { assertThrows(java.util.EmptyStackException.class, stack::pop); }
                @Test void refills() { stack.push(1); stack.pop(); stack.push(2); assertEquals(2, stack.pop()); }
            }
            """;

    private final User user;
    private int edits;

    CheckBench(User user) {
        this.user = user;
    }

    /** Takes the three ways in turn, each after a real edit, and returns Maven's median. */
    double againstMavenAndJavac() throws Exception {
        user.kata("start", "stack-leak").exits(0);
        SafeFiles.write(user.path("stack-leak/src/test/java/stackleak/StackTest.java"), TESTS);
        User inside = user.at("stack-leak").with("HOME", System.getProperty("user.home"));
        inside.run("mvn", "-q", "test").exits(0);
        String bin = System.getProperty("java.home") + "/bin/";
        String console =
                User.RELEASE.resolveSibling("benchmark/junit-console.jar").toString();
        Samples maven = new Samples();
        Samples javac = new Samples();
        Samples kata = new Samples();
        for (int round = 0; round < ROUNDS; round++) {
            edit();
            maven.add(Samples.time(() -> inside.run("mvn", "-o", "-q", "test").exits(0)));
            edit();
            javac.add(Samples.time(() -> {
                inside.run(
                                bin + "javac",
                                "-cp",
                                console,
                                "-d",
                                "out",
                                "src/main/java/stackleak/Stack.java",
                                "src/test/java/stackleak/StackTest.java")
                        .exits(0);
                return inside.run(bin + "java", "-jar", console, "execute", "-cp", "out", "-c", "stackleak.StackTest")
                        .exits(0);
            }));
            edit();
            kata.add(Samples.time(() -> inside.kata("check").exits(0)));
        }
        Samples.report("mvn -o -q test", "%.0f ms", maven.median());
        Samples.report("javac, then the console launcher", "%.0f ms", javac.median());
        Samples.report(
                "kata check",
                "%.0f ms: %.1fx Maven, %.1fx javac",
                kata.median(),
                maven.median() / kata.median(),
                javac.median() / kata.median());
        Samples.report(
                "kata check, peak memory of both JVMs",
                "%.0f MiB",
                Samples.peakMemory(
                        inside.kataProcess("check")
                                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                .start(),
                        20));
        return maven.median();
    }

    /** Checks every reference once, and then the five slowest, and stack-leak, five times more. */
    void slowestReference() throws Exception {
        Map<String, Double> once = new HashMap<>();
        for (Kata kata : User.builtIn()) {
            user.kata("start", kata.id()).exits(0);
            Leftovers.empty(user.path(kata.id()).resolve(Kata.SOURCE_ROOT));
            user.solve(kata.id());
            once.put(kata.id(), Samples.time(() -> user.kata("check", kata.id()).exits(0)));
        }
        Map<String, Samples> again = new LinkedHashMap<>(Map.of("stack-leak", new Samples()));
        once.keySet().stream()
                .sorted(Comparator.comparing(once::get).reversed())
                .limit(5)
                .forEach(id -> again.put(id, new Samples()));
        for (int round = 0; round < 5; round++) {
            for (Map.Entry<String, Samples> kata : again.entrySet()) {
                kata.getValue()
                        .add(Samples.time(
                                () -> user.kata("check", kata.getKey()).exits(0)));
            }
        }
        double base = again.get("stack-leak").median();
        again.forEach((id, samples) -> Samples.report(
                "the reference of " + id, "%.0f ms: %.1fx stack-leak", samples.median(), samples.median() / base));
        Samples all = new Samples();
        once.values().forEach(all::add);
        Samples.report(
                "all references, once each",
                "median %.0f ms, 90th percentile %.0f ms",
                all.median(),
                all.percentile(90));
    }

    private void edit() throws IOException {
        Files.writeString(user.source("stack-leak"), User.stackWhosePopBegins("int edit = " + ++edits + ";"));
    }
}
