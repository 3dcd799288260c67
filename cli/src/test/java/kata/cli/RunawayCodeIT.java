package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import kata.cli.support.Eventually;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** Whatever a learner's code does, it gets a named verdict with the usual total, and leaves nothing running. */
class RunawayCodeIT extends WithUser {
    /** Only the check empty-pop pops an empty stack. */
    private static final String WHEN_EMPTY = "if (depth == 0) { %s }";

    @BeforeEach
    void start() throws Exception {
        user.kata("start", "stack-leak").exits(0);
    }

    static Stream<Arguments> misdeeds() {
        return Stream.of(
                Arguments.of("while (depth == 0) {}", "endless loop"),
                Arguments.of(
                        "Object a = new Object(); Thread t = new Thread(() -> { synchronized (a) { synchronized (this) {} } });"
                                + " synchronized (this) { t.start(); while (t.getState() != Thread.State.BLOCKED) {} synchronized (a) {} }",
                        "Deadlock"),
                Arguments.of("System.exit(0);", "System.exit"),
                Arguments.of("Runtime.getRuntime().halt(0);", "Runtime.halt"),
                Arguments.of("while (depth == 0) { System.out.println(\"x\".repeat(99)); }", "Output flood"),
                Arguments.of("return pop();", "Endless recursion"),
                Arguments.of(
                        "class Hoard { static java.util.List<long[]> all = new java.util.LinkedList<>(); }"
                                + " while (depth == 0) { Hoard.all.add(new long[1000]); }",
                        "Out of memory"),
                Arguments.of(
                        "class Broken { static int n = Integer.parseInt(\"x\"); } Broken.n++;", "static initializer"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("misdeeds")
    void isNamedWithItsLineAndCostsOnlyItsOwnCheck(String statements, String verdict) throws Exception {
        JsonNode result = check(User.stackWhosePopBegins(WHEN_EMPTY.formatted(statements)));
        assertThat(result.get("score").asInt()).isEqualTo(9);
        assertThat(result.at("/checks/4/message").asText())
                .contains(verdict, "Stack.java:28")
                .doesNotContain("Grader", "junit");
        assertThat(result.get("output").asText().length()).isLessThanOrEqualTo(64 << 10);
    }

    @Test
    void aHeapThatStaysFullIsNamedWithItsLineInADirectCallToo() throws Exception {
        JsonNode result = check(User.stackWhosePopBegins("class Hoard { static Object[] all; }"
                + " while (depth == 3_000) { Hoard.all = new Object[] {Hoard.all, new long[99]}; }"));
        assertThat(result.at("/checks/1/message").asText()).contains("Out of memory", "Stack.java:28");
        assertThat(result.get("score").asInt()).isEqualTo(8);
    }

    @Test
    void manyHangsLeaveTimeForALaterCheckThatPasses() throws Exception {
        JsonNode result = check(User.stackWhosePopBegins("while (depth > 1) {}"));
        assertThat(result.get("checks"))
                .extracting(check -> check.get("status").asText())
                .containsExactly("failed", "failed", "failed", "failed", "passed");
    }

    @Test
    void anEmptyFileOrARenamedOrDeletedClassIsExplained() throws Exception {
        assertThat(check("").at("/checks/0/message").asText()).contains("Needs a public class `Stack`");
        assertThat(check("package stackleak; public class Pile {}")
                        .at("/diagnostics/0/message")
                        .asText())
                .contains("The grader looks for Stack");
        Files.delete(user.source("stack-leak"));
        assertThat(user.kata("check").exits(1).out()).contains("Needs a public class `Stack`", "0/10");
    }

    @Test
    void anOrphanedChildProcessIsKilled() throws Exception {
        String child = "new ProcessBuilder(\"sh\", \"-c\", \"sh -c 'sleep 300; :' "
                + user.environment().get("TMPDIR") + " &\").start().waitFor();";
        check(User.stackWhosePopBegins(
                WHEN_EMPTY.formatted("try { " + child + " } catch (Exception e) {} Runtime.getRuntime().halt(0);")));
    }

    @Test
    void printedTextCannotPassForAResultOrSteerTheTerminal() throws Exception {
        String noise = "\\u001b[2J\\u0000\\u009b]]> {\\\"status\\\":\\\"passed\\\"}";
        JsonNode result = check(User.stackWhosePopBegins(WHEN_EMPTY.formatted("System.out.println(\"" + noise
                + "\"); new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out), true)"
                + ".println(\"" + noise + "\"); throw new IllegalStateException(\"" + noise + "\");")));
        assertThat(result.get("output").asText()).startsWith("\u001b[2J");
        assertThat(user.kata("check").out()).contains("\\u001b[2J").doesNotContainPattern("[\\p{Cc}&&[^\n]]");
        String xml = user.kata("check", "--format", "junit").out();
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(xml)))
                        .getElementsByTagName("failure")
                        .getLength())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void aStoppedCommandTakesItsWorkerAlongAndRecordsNothing(String signal) throws Exception {
        Path flag = root.resolve("running");
        Files.writeString(
                user.source("stack-leak"),
                User.stackWhosePopBegins("new java.io.File(\"" + flag + "\").mkdir(); while (depth >= 0) {}"));
        Process check = user.kataProcess("check", "--timeout", "100").start();
        Eventually.value(() -> Files.exists(flag), running -> running);
        user.run("sh", "-c", "kill -" + signal + " " + check.pid()).exits(0);

        Eventually.value(user::leftovers, List::isEmpty);
        assertThat(root.resolve("t")).isEmptyDirectory();
        assertThat(user.kata("status").out()).contains("not checked yet");
    }

    private JsonNode check(String source) throws Exception {
        Files.writeString(user.source("stack-leak"), source);
        JsonNode result = user.kata("check", "--format", "json").exits(1).json();
        assertThat(result.get("maxScore").asInt()).isEqualTo(10);
        Eventually.value(user::leftovers, List::isEmpty);
        return result;
    }
}
