package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kata.cli.support.Browser;
import kata.cli.support.Tools;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.support.Zip;
import kata.cli.system.SafeFiles;
import kata.cli.workspace.Event;
import kata.cli.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class CohortIT extends WithUser {
    private static final String STACK = "stack-leak/src/main/java/stackleak/Stack.java";
    private static final String RIGHT = User.stackWhosePopBegins("");
    private static final String WRONG =
            User.builtIn("stack-leak").starter().get(0).text();
    private static final String MARKUP = "=<img src=x onerror=alert(1)></script>\u001b[2J";

    @Test
    void eachLearnerGetsTheRightResultOrANamedProblem() throws Exception {
        Tools.require("bwrap");
        handIn("right/repo/week 1/" + STACK, RIGHT);
        handIn("wrong/" + STACK, WRONG);
        handIn("claims/" + STACK, WRONG);
        Event.Checked pass = new Event.Checked("passed", 10, 10, Map.of());
        handIn(
                "claims/" + Workspace.LOG,
                new Event("a", "2026-01-05T10:00:00.000Z", "stack-leak", "", pass).toJson() + "\nnot an event\n"
                        + new Event("b", "2026-01-05T10:01:00.000Z", "defensive-copies", "", pass).toJson());
        handIn("loops/" + STACK, User.stackWhosePopBegins("while (depth == 0) {}"));
        handIn("exits/" + STACK, User.stackWhosePopBegins("System.exit(0);"));
        handIn("damaged.zip", "PK");
        Files.createDirectories(user.path("in/empty"));
        handIn("twice/a/" + STACK, RIGHT);
        handIn("twice/b/" + STACK, WRONG);
        Files.createSymbolicLink(
                Files.createDirectories(user.path("in/links")).resolve("stack-leak"),
                user.path("in/right/repo/week 1/stack-leak"));
        Zip.of(
                user.path("in/mac.zip"),
                Map.of(
                        "work/" + STACK,
                        RIGHT,
                        "__MACOSX/work/" + STACK.replace("Stack.", "._Stack."),
                        "junk",
                        "work/.DS_Store",
                        ""));
        Zip.of(
                user.path("in/windows.ZIP"),
                Map.of(STACK.replace("stack-leak", "My Stack").replace('/', '\\'), RIGHT.replace("\n", "\r\n")));
        Zip.of(user.path("in/escapes.zip"), Map.of("../" + STACK, RIGHT));
        Files.writeString(user.path("roster.csv"), "username,name\nright,Learner One\nabsent,Learner Two\n");
        List<Path> before = SafeFiles.visibleFiles(user.path("in"));

        assertThat(user.kata("cohort", "grade", "in", "--roster", "roster.csv")
                        .exits(0)
                        .prose())
                .contains("wrong is not on the roster");
        Map<String, String> seen = new TreeMap<>();
        for (JsonNode learner :
                user.kata("cohort", "report", "--format", "json").json().get("learners")) {
            JsonNode stack = learner.at("/katas/stack-leak");
            assertThat(stack.isMissingNode() || stack.get("verified").asBoolean())
                    .isTrue();
            seen.put(
                    learner.get("id").asText(),
                    (stack.isMissingNode() ? "" : stack.get("status").asText() + " " + stack.get("score") + " ")
                            + (stack.path("flagged").asBoolean()
                                    ? "flagged "
                                            + learner.at("/katas/defensive-copies/status")
                                                    .asText()
                                    : "")
                            + learner.get("problem").asText(""));
        }
        Map.ofEntries(
                        Map.entry("right", "passed 10"),
                        Map.entry("mac", "passed 10"),
                        Map.entry("windows", "passed 10"),
                        Map.entry("wrong", "failed 6"),
                        Map.entry("claims", "failed 6 flagged missing"),
                        Map.entry("loops", "failed 9"),
                        Map.entry("exits", "failed 0"),
                        Map.entry("damaged", "damaged.zip is damaged"),
                        Map.entry("empty", "No kata was found"),
                        Map.entry("absent", "Handed in nothing"),
                        Map.entry("twice", "unusable 0 stack-leak was not graded. There are two different copies"),
                        Map.entry("links", "The link stack-leak leads out"),
                        Map.entry("escapes", "escapes.zip has an entry that leads out"))
                .forEach((id, start) -> assertThat(seen.get(id)).as(id).startsWith(start));
        assertThat(SafeFiles.visibleFiles(user.path("in"))).isEqualTo(before);
        assertThat(user.kata("cohort", "report").out().lines())
                .hasSizeLessThanOrEqualTo(23)
                .allMatch(line -> line.length() <= 80);

        handIn("wrong/" + STACK, RIGHT);
        assertThat(user.kata("cohort", "grade", "in").exits(0).out()).contains("1 submission graded, 6 unchanged");
    }

    @Test
    void sandboxedCodeReachesNoFileOrListenerThatUnsandboxedCodeDoes() throws Exception {
        Tools.require("bwrap");
        Path secret =
                Files.writeString(Files.createDirectories(root.resolve("home")).resolve("secret"), "s");
        try (ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            handIn("other/" + STACK, RIGHT);
            handIn("curious/" + STACK, User.stackWhosePopBegins("""
                    if (depth == 0) {
                        String reached = "";
                        for (String file : new String[] {"%s", "%s", "%s", "%s"}) { reached += new java.io.File(file).exists() ? "R" : "-"; }
                        reached += new java.io.File("%s").mkdir() ? "W" : "-";
                        try { new java.net.Socket("127.0.0.1", %d).close(); reached += "N"; } catch (java.io.IOException e) { reached += "-"; }
                        throw new IllegalStateException("reached " + reached + (new java.io.File("scratch").mkdir() ? "S" : "-"));
                    }""".formatted(
                            secret,
                            user.path("cohort.db"),
                            user.path("in/other/" + STACK),
                            User.RELEASE.resolve("catalogue"),
                            root.resolve("t/written"),
                            listener.getLocalPort())));

            user.kata("cohort", "grade", "in").exits(0);
            assertThat(user.kata("cohort", "report", "--format", "html").out()).contains("reached ------S");
            assertThat(root.resolve("t/written")).doesNotExist();

            user.kata("cohort", "grade", "in", "--no-sandbox", "--data", "open.db")
                    .exits(0);
            assertThat(user.kata("cohort", "report", "--format", "html", "--data", "open.db")
                            .out())
                    .contains("reached RRRRWNS");
        }
    }

    @Test
    void withoutAWorkingBubblewrapItRefuses() throws Exception {
        handIn("right/" + STACK, RIGHT);
        assertThat(user.with("PATH", root.toString())
                        .kata("cohort", "grade", "in")
                        .refusal())
                .contains("not installed", "apt install bubblewrap", "--no-sandbox");
        assertThat(Files.writeString(root.resolve("bwrap"), "#!/bin/sh\necho no namespaces; exit 1")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        assertThat(user.with("PATH", root.toString())
                        .kata("cohort", "grade", "in")
                        .refusal())
                .contains("no namespaces", "--no-sandbox");
        assertThat(user.at("in").kata("cohort", "grade", ".").refusal()).contains("--data");
        assertThat(user.path("cohort.db")).doesNotExist();
    }

    @Test
    void exportsHaveEachGradebooksShapeAndKeepTextAsText() throws Exception {
        gradeTwoLearners();
        String name = "'=<img src=x onerror=alert(1)></script>\\u001b[2J";
        assertThat(user.kata("cohort", "report", "--format", "canvas").exits(0).out())
                .isEqualTo("""
                Student,ID,SIS User ID,SIS Login ID,Section,stack-leak (verified)
                Points Possible,,,,,10
                "One, Learner",11,s1,right,A,10
                %s,12,s2,wrong,B,9
                """.formatted(name));
        assertThat(user.kata("cohort", "report", "--format", "moodle").out())
                .startsWith("Email address,Username,ID number,Name,stack-leak (verified)\n")
                .contains(",right,s1,\"One, Learner\",10\n");
        assertThat(user.kata("cohort", "report", "--format", "csv").out())
                .contains("wrong," + name + ",,B,verified,9,9,");
        assertThat(user.kata("cohort", "report").out()).doesNotContain("\u001b");
        assertThat(user.kata("cohort", "report", "--output", "cohort.db").refusal())
                .contains("the database itself");
    }

    @Test
    void thePageSortsFiltersAndShowsEvidenceAsText() throws Exception {
        gradeTwoLearners();
        user.kata("cohort", "report", "--output", "report.html").exits(0);
        try (Browser browser = new Browser(root.resolve("profile"))) {
            browser.driver.get(user.path("report.html").toUri().toString());
            browser.shows("#needs", "<img src=x", "9/10");
            browser.shows("#stumbles", "1 of 2", "popping an empty stack");
            browser.click("#heatmap th.kata button");
            assertThat(browser.text("#heatmap tbody tr")).endsWith("9");
            browser.click("#heatmap th.kata button");
            assertThat(browser.text("#heatmap tbody tr")).endsWith("✓");
            browser.driver.findElement(By.id("find")).sendKeys("wrong");
            assertThat(browser.count("#heatmap tbody tr")).isEqualTo(1);
            browser.click("#heatmap td.failed");
            browser.shows("#detail", "IllegalStateException: =<img src=x", "Stack.java:28");
            assertThat(browser.count("img")).isZero();
            assertThat(browser.errors()).isEmpty();
        }
    }

    private void gradeTwoLearners() throws Exception {
        handIn("right/" + STACK, RIGHT);
        handIn(
                "wrong/" + STACK,
                User.stackWhosePopBegins("if (depth == 0) { throw new IllegalStateException(\"" + MARKUP + "\"); }"));
        Files.writeString(
                user.path("canvas.csv"),
                "Student,ID,SIS User ID,SIS Login ID,Section,Essay (7)\n    Points Possible,,,,,5\n"
                        + "\"One, Learner\",11,s1,right,A,4\n" + MARKUP
                        + ",12,s2,wrong,B,\n\"Student, Test\",13,,9f2,A,\n");
        assertThat(user.kata("cohort", "grade", "in", "--roster", "canvas.csv", "--no-sandbox")
                        .exits(0)
                        .err())
                .contains("Passed over row 2", "Passed over row 5");
    }

    private void handIn(String path, String text) throws IOException {
        SafeFiles.write(user.path("in/" + path), text);
    }
}
