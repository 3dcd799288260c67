package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kata.cli.support.Ran;
import kata.cli.support.Terminal;
import kata.cli.support.Tools;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The machine, the locale and the editor change no verdict, and what cannot work is said clearly. */
class SurroundingsIT extends WithUser {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aFileAsAnEditorSavesItGradesAsTheCleanOne(String charset) throws Exception {
        user.kata("start", "stack-leak");
        String text = User.stackWhosePopBegins("if (\"é€\".chars().sum() != 0xE9 + 0x20AC) { throw new Error(); }")
                .replace("\n", "\r\n");
        Files.write(
                user.source("stack-leak"),
                ((charset.startsWith("UTF") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        Files.writeString(user.source("stack-leak").resolveSibling("._Stack.java"), "macOS's");
        user.kata("check").exits(0);
    }

    @Test
    void theLocaleTimeZoneAndJavaVariablesChangeNothing() throws Exception {
        User abroad = user.with("LC_ALL", "tr_TR.ISO-8859-9")
                .with("TZ", "Asia/Kolkata")
                .with("CLASSPATH", "/nowhere")
                .with("JAVA_TOOL_OPTIONS", "-Duser.language=tr")
                .with("_JAVA_OPTIONS", "-Xmx8m")
                .with("JDK_JAVA_OPTIONS", "--bad");
        abroad.kata("start", "stack-leak").exits(0);
        Files.writeString(user.source("stack-leak"), User.stackWhosePopBegins("""
                String seen = "I".toLowerCase() + String.format("%.1f", 1.5) + new java.util.Date(0) + "é".getBytes().length;
                if (!seen.equals("i1.5Thu Jan 01 00:00:00 UTC 19702")) { throw new Error(seen); }
                if (depth == 0) { System.out.println("é"); }"""));
        Ran passed = abroad.kata("check").exits(0);
        assertThat(passed.err()).isEmpty();
        assertThat(passed.out() + abroad.kata("status").out())
                .matches("\\p{ASCII}+")
                .contains("\\u00e9", "#");
    }

    @Test
    void aReadOnlyFolderIsNamed() throws Exception {
        List<String> readOnly = List.of(
                Tools.require("bwrap"),
                "--dev-bind",
                "/",
                "/",
                "--ro-bind",
                user.path("").toString(),
                user.path("").toString(),
                "--chdir",
                user.path("").toString(),
                User.RELEASE + "/bin/kata");
        User confined = user.launching(readOnly.toArray(String[]::new));
        assertThat(confined.kata("start", "stack-leak").refusal()).contains("read-only");
        user.kata("start", "stack-leak");
        assertThat(confined.kata("check").refusal()).contains("Cannot record your progress", "read-only");
    }

    @Test
    void aFullDiskIsNamedAndLosesNothing() throws Exception {
        String script = """
                "$0" start stack-leak >/dev/null; cp stack-leak/src/main/java/stackleak/Stack.java "$HOME.java"
                head -c 4000 /dev/zero | tr '\\0' '\\n' >>.kata/progress.jsonl; truncate -s 4090 .kata/progress.jsonl
                cat /dev/zero >filler 2>/dev/null
                for command in check 'reset --yes' 'start period'; do "$0" $command >/dev/null; echo "exit $?"; done
                cmp stack-leak/src/main/java/stackleak/Stack.java "$HOME.java" && ls && wc -c <.kata/progress.jsonl
                """;
        Ran ran = user.run(
                Tools.require("bwrap"),
                "--dev-bind",
                "/",
                "/",
                "--size",
                "262144",
                "--tmpfs",
                user.path("").toString(),
                "--chdir",
                user.path("").toString(),
                "sh",
                "-c",
                script,
                User.RELEASE + "/bin/kata");
        assertThat(ran.out()).isEqualTo("exit 2\nexit 2\nexit 2\nfiller\nstack-leak\n4090\n");
        assertThat(ran.err().lines()).hasSize(3).allMatch(line -> line.contains("the disk is full"));
    }

    @Test
    void aJavaWithoutACompilerIsNamed() throws Exception {
        Path java = Files.createDirectories(root.resolve("jre/bin")).resolve("java");
        Files.writeString(
                java,
                "#!/bin/sh\nexec '" + System.getProperty("java.home") + "/bin/java' --limit-modules java.se \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        User withJre = user.with("JAVA_HOME", root.resolve("jre").toString());
        withJre.kata("start", "stack-leak").exits(0);
        assertThat(withJre.kata("check").refusal()).contains("no compiler", "Install a JDK");
        assertThat(withJre.kata("doctor").exits(2).out()).contains("FAIL  Java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        assertThat(withJre.kata("list").refusal()).contains("older than Java 17");
        assertThat(user.with("JAVA_HOME", "")
                        .with("PATH", "/nowhere")
                        .kata("list")
                        .refusal())
                .contains("No Java was found");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh"})
    void completionOffersKataNames(String shell) throws Exception {
        Tools.require(shell);
        try (Terminal terminal = new Terminal(user)) {
            terminal.press(
                            shell.equals("zsh") ? "zsh -f" : "bash --norc",
                            "Enter",
                            "source <(kata completion); echo loaded$?",
                            "Enter")
                    .shows("loaded0");
            assertThat(terminal.press("kata start stack-l", "Tab").shows("kata start stack-leak"))
                    .doesNotContain("not found");
        }
    }

    @Test
    void colourIsOnlyForATerminalThatWantsIt() throws Exception {
        try (Terminal terminal = new Terminal(user)) {
            terminal.press("NO_COLOR=1 kata start stack", "Enter").shows("Then");
            assertThat(terminal.tmux("capture-pane", "-p", "-e")).doesNotContain("\u001b");
            terminal.press("kata start stack", "Enter").shows("your files are kept");
            assertThat(terminal.tmux("capture-pane", "-p", "-e")).contains("\u001b");
        }
    }
}
