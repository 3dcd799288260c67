package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.cli.support.Eventually;
import kata.cli.support.Terminal;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.system.SafeFiles;
import org.junit.jupiter.api.Test;

class WatchIT extends WithUser {
    @Test
    void aLearnerGoesThroughTwoKatasWithoutLeavingTheScreen() throws Exception {
        try (Terminal terminal = new Terminal(user)) {
            terminal.press("stty -g >before; kata; stty -g >after; echo back$?", "Enter")
                    .shows("Pick a kata", "objects");
            terminal.press("stack-leak").shows("Search: stack-leak");
            terminal.press("Enter").shows("Stack.slots[1] -> b", "FAILED  6/10", "h hint");
            terminal.press("h").shows("1/3");
            terminal.press("b").shows("Done when");
            terminal.press("b", "n").shows("has not passed yet");

            user.solve("stack-leak");
            String next = terminal.shows("Just fixed: a popped element", "PASSED", "next kata: ")
                    .replaceAll("(?s).*next kata: (\\S+).*", "$1");
            terminal.press("n").shows(next + ":", "FAILED");
            terminal.resize(60, 15);
            Eventually.value(
                    () -> terminal.shows(next + ":").lines().toList(),
                    lines -> lines.get(14).startsWith("h hint"));
            terminal.resize(80, 24);
            user.solve(next);
            terminal.shows("PASSED", "2/" + User.builtIn().size() + " katas");

            terminal.press("x").shows("y/n");
            terminal.press("y").shows("Backup: .kata/backups", "FAILED");
            terminal.press("l").shows("Pick a kata", "[x]");
            terminal.press("Escape").shows("h hint");
            assertThat(terminal.press("q").shows("back0")).doesNotContain("h hint");
            assertThat(user.path("after")).hasSameTextualContentAs(user.path("before"));
        }
    }

    @Test
    void controlCRestoresTheTerminalEvenInAnEndlessLoop() throws Exception {
        user.kata("start", "stack-leak");
        Files.writeString(user.source("stack-leak"), User.stackWhosePopBegins("while (depth >= 0) {}"));
        try (Terminal terminal = new Terminal(user)) {
            terminal.press("stty -g >before; kata watch --timeout 99", "Enter").shows("Checking...");
            terminal.press("C-c").shows("ready> stty");
            terminal.press("stty -g >after; echo back$?", "Enter").shows("back0");
            assertThat(user.path("after")).hasSameTextualContentAs(user.path("before"));
            assertThat(terminal.tmux("display", "-p", "#{alternate_on} #{cursor_flag}"))
                    .isEqualTo("0 1\n");
            Eventually.value(user::leftovers, processes -> processes.stream().noneMatch(line -> line.contains("java")));
        }
    }

    @Test
    void everyWayOfSavingIsNoticedAndEditorsOwnFilesAreNot() throws Exception {
        user.kata("start", "stack-leak");
        Path file = user.source("stack-leak");
        Path out = root.resolve("out");
        Callable<String> reports = () -> Files.readString(out);
        Process watch = user.kataProcess("watch", "--timeout", "99")
                .redirectOutput(out.toFile())
                .start();
        try {
            Eventually.text(reports, "FAILED  6/10");
            for (String name : List.of(
                    ".Stack.java.swp", "Stack.java~", "#Stack.java#", "Stack.java___jb_tmp___", "Stack.java.bak")) {
                Files.writeString(file.resolveSibling(name), "not Java");
            }
            Files.createSymbolicLink(file.resolveSibling(".#Stack.java"), Path.of("someone@somewhere.1"));

            Files.writeString(file, printing("in place"));
            assertThat(Eventually.text(reports, "| in place").split("stack-leak: ", -1))
                    .hasSize(3);
            SafeFiles.write(file, printing("by rename"));
            Eventually.text(reports, "| by rename");
            Files.delete(file);
            Files.writeString(file, printing("created anew"));
            Eventually.text(reports, "| created anew");
            SafeFiles.write(file.resolveSibling("more/New.java"), "class New { oops }");
            Eventually.text(reports, "New.java:1", "DOES NOT COMPILE");
            Files.delete(file.resolveSibling("more/New.java"));

            Path flag = root.resolve("looping");
            Files.writeString(
                    file,
                    User.stackWhosePopBegins("new java.io.File(\"" + flag + "\").mkdir(); while (depth >= 0) {}"));
            Eventually.value(() -> Files.exists(flag), looping -> looping);
            Files.writeString(file, printing("during a run"));
            assertThat(Eventually.text(reports, "| during a run")).doesNotContain("\u001b");
        } finally {
            watch.destroy();
        }
        Eventually.value(user::leftovers, List::isEmpty);
    }

    private static String printing(String text) {
        return User.stackWhosePopBegins("if (depth == 0) { System.out.println(\"" + text + "\"); }");
    }
}
