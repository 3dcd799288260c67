package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kata.cli.support.Ran;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstKataIT extends WithUser {
    @ParameterizedTest
    @CsvSource({
        "STACK, stack-leak, Stack.slots[1] -> b",
        "10, equals-symmetry, equals is not symmetric",
        "nutrition, telescoping-builder, Needs a public static nested class `Builder`",
        "period, defensive-copies, The period runs backwards"
    })
    void failsWithEvidenceAndThenPasses(String name, String id, String evidence) throws Exception {
        assertThat(user.kata("start", name).exits(0).out()).contains(id + "/README.md", "kata check");
        Ran failed = user.kata("check").exits(1);
        assertThat(failed.out()).contains(evidence, "FAILED").doesNotContain("\u001b");
        assertThat(failed.err()).isEmpty();

        user.solve(id);
        assertThat(user.kata("check").exits(0).prose())
                .contains("PASSED 10/10", User.builtIn(id).learned(), "kata start ");
        assertThat(user.kata("list", "--format", "json").json().get("katas"))
                .filteredOn(kata -> !kata.get("status").asText().equals("new"))
                .extracting(kata ->
                        kata.get("id").asText() + " " + kata.get("status").asText())
                .containsExactly(id + " passed");
        assertThat(SafeFiles.visibleFiles(user.path("")))
                .containsExactlyInAnyOrder(
                        user.source(id),
                        user.path(id + "/README.md"),
                        user.path(id + "/pom.xml"),
                        user.path(id + "/kata.json"));
    }

    @Test
    void theJsonHasTheContractsShape() throws Exception {
        user.kata("start", "stack-leak");
        JsonNode result = user.kata("check", "--format", "json").exits(1).json();
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactly("schema", "kata", "status", "score", "maxScore", "checks", "diagnostics", "output");
        assertThat(result.get("checks").get(2).toString())
                .startsWith(
                        "{\"id\":\"releases-popped\",\"title\":\"a popped element can be garbage collected\","
                                + "\"status\":\"failed\",\"points\":0,\"maxPoints\":4,\"stretch\":false,\"message\":\"After push(a)");
    }

    @Test
    void aCompileErrorHasItsLineInEveryFormat() throws Exception {
        user.kata("start", "stack-leak");
        User.replace(user.source("stack-leak"), "depth++;", "depht++;");
        assertThat(user.kata("check").exits(1).out())
                .contains("stackleak/Stack.java:20\n      depht++;\n      ^\n    cannot find symbol");
        JsonNode result = user.kata("check", "--format", "json").json();
        assertThat(result.get("status").asText()).isEqualTo("compile-error");
        assertThat(result.at("/diagnostics/0/line").asInt()).isEqualTo(20);
        JsonNode gradescope =
                user.kata("check", "--format", "gradescope").exits(1).json();
        assertThat(gradescope.get("score").asInt()).isZero();
        assertThat(gradescope.get("output").asText()).contains("Stack.java:20");
        assertThat(gradescope.get("tests")).hasSize(5);
        assertThat(user.kata("check", "--format", "junit").out())
                .contains("tests=\"5\" failures=\"5\"", "Stack.java:20");
    }

    @Test
    void startingAgainKeepsWorkAndStartingInsideAKataGoesBesideIt() throws Exception {
        user.kata("start", "stack-leak");
        Files.writeString(user.source("stack-leak"), "mine");
        assertThat(user.kata("start", "stack-leak").exits(0).out()).contains("your files are kept");
        assertThat(user.source("stack-leak")).hasContent("mine");

        User inside = user.at("stack-leak/src/main");
        inside.kata("start", "period").exits(0);
        assertThat(user.source("defensive-copies")).exists();
        assertThat(inside.kata("check").out()).startsWith("stack-leak");
        assertThat(user.kata("check", "--all", "--format", "json")
                        .exits(1)
                        .json()
                        .get("results"))
                .hasSize(2);
    }

    @Test
    void movedFoldersStillWork() throws Exception {
        user.at("old").kata("start", "stack-leak");
        Files.move(
                user.path("old/stack-leak"),
                Files.createDirectories(user.path("old/week 1")).resolve("my stack"));
        Files.move(user.path("old"), user.path("new"));
        assertThat(user.at("new").kata("check").exits(1).out()).contains("6/10");
        assertThat(user.kata("check", "new/week 1/my stack").exits(1).out()).contains("6/10");
        assertThat(user.at("new").kata("status").out()).contains("6/10 after 2 attempts");
    }

    @Test
    void wrongUsageGetsOneClearMessage() throws Exception {
        assertThat(user.kata("start", "stak-leak").refusal()).contains("Did you mean stack-leak");
        assertThat(user.kata("check").refusal()).contains("not in a workspace", "kata start");
        assertThat(user.kata("chek").refusal()).contains("Did you mean check");
        assertThat(user.kata("check", "--format", "yaml").refusal()).contains("--format", "kata check --help");
        assertThat(user.kata("list", "--track", "object").refusal()).contains("Did you mean objects");
        Files.writeString(user.path("stack-leak"), "a file of that name");
        assertThat(user.kata("start", "stack-leak").refusal()).contains("is not this kata");
        assertThat(user.leftovers()).isEmpty();
    }

    @Test
    void filesPastTheLimitsAreRefusedByName() throws Exception {
        user.kata("start", "stack-leak");
        Path big = user.source("stack-leak").resolveSibling("Big.java");
        Files.writeString(big, " ".repeat((1 << 20) + 1));
        assertThat(user.kata("check").refusal()).contains("Big.java", "1 MiB");
        Files.delete(big);
        for (int i = 0; i < 200; i++) {
            Files.writeString(big.resolveSibling("C" + i + ".java"), "");
        }
        assertThat(user.kata("check").refusal()).contains("200 source files");
    }

    @Test
    void hintsRiseAndTheSolutionIsEarnedOrRecorded() throws Exception {
        user.kata("start", "stack-leak");
        user.kata("check");
        List<String> hints = User.builtIn("stack-leak").checks().get(2).hints();
        assertThat(user.kata("hint").exits(0).prose()).contains(hints.get(0)).doesNotContain(hints.get(1));
        assertThat(user.kata("hint").prose())
                .contains(hints.get(0), hints.get(1))
                .doesNotContain(hints.get(2));
        assertThat(user.kata("show").exits(0).out()).contains("Done when").doesNotContain("## ");
        assertThat(user.kata("solution").refusal()).contains("--reveal");
        assertThat(user.kata("solution", "--reveal").exits(0).out())
                .contains("Why it works", "-        return slots[depth];");
        assertThat(user.kata("status", "--format", "json").json().at("/katas/0").toString())
                .contains("\"attempts\":1,\"hints\":2,\"revealed\":true");
    }

    @Test
    void aResetKeepsABackupAndAnEarnedPass() throws Exception {
        user.kata("start", "stack-leak");
        user.solve("stack-leak");
        Files.writeString(
                user.source("stack-leak").resolveSibling("Mine.java"),
                "package stackleak; class Mine { public static void main(String[] a) {} }");
        user.kata("check").exits(0);
        assertThat(user.kata("reset").refusal()).contains("--yes");

        Path backup = user.path(user.kata("reset", "--yes")
                .exits(0)
                .out()
                .lines()
                .toList()
                .get(1)
                .strip());
        assertThat(backup.resolve("stackleak/Stack.java")).content().contains("= null");
        assertThat(backup.resolve("stackleak/Mine.java")).exists();
        assertThat(SourceTree.read(user.path("stack-leak/src/main/java")))
                .isEqualTo(User.builtIn("stack-leak").starter());
        user.kata("check").exits(1);
        assertThat(user.kata("status").out()).contains("passed once, but now fails at 6/10");
    }
}
