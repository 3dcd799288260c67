package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import kata.cli.support.Eventually;
import kata.cli.support.Ran;
import kata.cli.support.Tools;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import kata.cli.workspace.Workspace;
import kata.wire.Leftovers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsLostIT extends WithUser {
    /** Raise it with -Dkata.kills=200 for a longer run. */
    private static final int KILLS = Integer.getInteger("kata.kills", 45);

    @Test
    void killsAtRandomMomentsLoseNoSourceAndNoFinishedResult() throws Exception {
        user.kata("start", "stack-leak");
        // Each command's kills are spread over as long as it takes on this machine.
        List<String[]> commands = List.of(
                new String[] {"check", "stack-leak"},
                new String[] {"reset", "stack-leak", "--yes"},
                new String[] {"start", "period"});
        int[] millis = new int[commands.size()];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            user.kata(commands.get(i));
            millis[i] = (int) ((System.nanoTime() - start) / 1_000_000);
        }
        Random random = new Random(1);
        int verdicts = 1;
        for (int kill = 0; kill < KILLS; kill++) {
            String mine = User.stackWhosePopBegins("/* edit " + kill + " */");
            Files.writeString(user.source("stack-leak"), mine);
            Leftovers.delete(user.path("defensive-copies"));
            Path out = root.resolve("out");
            Process process = user.kataProcess(commands.get(kill % 3))
                    .redirectOutput(out.toFile())
                    .start();
            process.waitFor((long) (millis[kill % 3] * (0.4 + 0.7 * random.nextDouble())), TimeUnit.MILLISECONDS);
            process.destroyForcibly().waitFor();

            verdicts += Files.readString(out).contains("PASSED") ? 1 : 0;
            assertThat(versions()).as("after kill %d", kill).contains(mine);
            if (Files.exists(user.path("defensive-copies"))) {
                assertThat(SourceTree.read(user.path("defensive-copies/src/main/java")))
                        .isEqualTo(User.builtIn("defensive-copies").starter());
            }
        }
        assertThat(attempts()).isGreaterThanOrEqualTo(verdicts);
        Eventually.value(user::leftovers, List::isEmpty);
    }

    @Test
    void eightChecksAtOnceAreAllRecorded() throws Exception {
        user.kata("start", "stack-leak");
        List<Process> checks = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            checks.add(user.kataProcess("check").start());
        }
        for (Process check : checks) {
            assertThat(new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("FAILED  6/10");
            assertThat(check.waitFor()).isEqualTo(1);
        }
        assertThat(attempts()).isEqualTo(8);
    }

    @Test
    void tornLinesAndConflictMarkersArePassedOverWithANotice() throws Exception {
        user.kata("start", "stack-leak");
        Path log = user.path(Workspace.LOG);
        Files.writeString(
                log, "<<<<<<< HEAD\n" + Files.readString(log) + "=======\n>>>>>>> other\n{\"format\":1,\"id\":\"to");
        assertThat(user.kata("check").exits(1).err()).contains("Passed over lines 1, 3, 4, 5");
        assertThat(attempts()).isEqualTo(1);
    }

    @Test
    void twoClonesMergeWithoutAConflict() throws Exception {
        Tools.require("git");
        User first = user.at("first");
        first.kata("start", "stack-leak");
        git(first, "init -q -b main . && git add -A && git commit -qm start && git clone -q . ../second");
        User second = user.at("second");
        first.kata("check").exits(1);
        second.solve("stack-leak");
        second.kata("check").exits(0);
        git(first, "commit -qam one");
        git(second, "commit -qam two && git pull -q --no-rebase --no-edit");

        Ran status = second.kata("status", "--format", "json");
        assertThat(status.err()).isEmpty();
        assertThat(status.json().at("/katas/0").toString())
                .contains("\"status\":\"passed\",\"nowFails\":false", "\"attempts\":2");
    }

    @ParameterizedTest
    @ValueSource(strings = {".kata/progress.jsonl", ".kata/workspace.json", "stack-leak/kata.json"})
    void aNewerFormatIsRefusedAndLeftAlone(String file) throws Exception {
        user.kata("start", "stack-leak");
        String newer = Files.readString(user.path(file)).replaceFirst("\"format\": ?1", "\"format\":2");
        Files.writeString(user.path(file), newer);
        assertThat(user.kata("check").refusal()).contains("format 2", "Upgrade kata");
        assertThat(user.path(file)).content().isEqualTo(newer);
    }

    private static void git(User user, String arguments) throws Exception {
        user.with("GIT_AUTHOR_NAME", "test")
                .with("GIT_COMMITTER_NAME", "test")
                .with("EMAIL", "test@example.org")
                .run("sh", "-c", "git " + arguments)
                .exits(0);
    }

    private int attempts() throws Exception {
        return user.kata("status", "--format", "json")
                .exits(0)
                .json()
                .get("attempts")
                .asInt();
    }

    private List<String> versions() throws IOException {
        List<String> versions = new ArrayList<>(List.of(Files.readString(user.source("stack-leak"))));
        for (Path backup : SafeFiles.visibleFiles(user.path(".kata/backups"))) {
            versions.add(Files.readString(backup));
        }
        return versions;
    }
}
