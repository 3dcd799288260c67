package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import kata.cli.pack.PackStore;
import kata.cli.pack.PackTemplate;
import kata.cli.support.Ran;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.support.Zip;
import kata.cli.system.Installation;
import kata.cli.system.SafeFiles;
import kata.cli.system.TextFiles;
import kata.cli.system.UserFolders;
import org.junit.jupiter.api.Test;

class PackIT extends WithUser {
    @Test
    void anAuthorsKataGoesFromNothingToACohortReport() throws Exception {
        user.kata("pack", "new", "Boot Camp", "split-bill").exits(0);
        user.kata("pack", "new", "Boot Camp", "tip-jar").exits(0);
        assertThat(user.kata("pack", "verify", "Boot Camp").exits(0).out()).contains("VERIFIED  2 of 2");
        Map<String, String> files = new TreeMap<>(Map.of("__MACOSX/Boot Camp/katas/._pack.toml", "junk"));
        for (Path file : SafeFiles.visibleFiles(user.path("Boot Camp"))) {
            files.put(user.path("").relativize(file).toString(), TextFiles.read(file));
        }
        Zip.of(user.path("pack.zip"), files);
        assertThat(user.kata("pack", "add", "pack.zip").exits(0).out())
                .contains("Added boot-camp 1.0.0", "A pack is code");

        User learner = user.at("handed in/learner-1");
        learner.kata("start", "split").exits(0);
        assertThat(learner.kata("check").exits(1).out())
                .contains("Bill.split(1, 2)", "The sum of [0, 0] is 0, but should be 1.");
        Files.writeString(
                learner.path("split-bill/src/main/java/splitbill/Bill.java"),
                files.get("Boot Camp/solutions/split-bill/reference/splitbill/Bill.java"));
        learner.kata("check").exits(0);
        user.kata("cohort", "grade", "handed in", "--no-sandbox").exits(0);
        assertThat(user.kata("cohort", "report", "--format", "json")
                        .json()
                        .at("/learners/0/katas/split-bill")
                        .toString())
                .startsWith("{\"status\":\"passed\",\"score\":10,\"maxScore\":10,\"verified\":true,\"attempts\":2");

        user.kata("pack", "remove", "boot-camp").exits(0);
        assertThat(learner.at("split-bill").kata("check").refusal()).contains("no installed pack has");
        User.replace(user.path("Boot Camp/katas/pack.toml"), "1.0.0", "1.10");
        user.kata("pack", "add", "Boot Camp").exits(0);
        assertThat(learner.kata("list", "--track", "boot-camp").out()).contains("1/2 passed");
        assertThat(user.kata("pack", "add", "pack.zip").refusal()).contains("version 1.0.0", "you have 1.10");
    }

    @Test
    void aClashADamagedPackAndANewerOneAreRefusedByNameAndBreakNothingElse() throws Exception {
        user.kata("pack", "new", "one", "split-bill");
        user.kata("pack", "new", "two", "split-bill");
        user.kata("pack", "add", "one").exits(0);
        assertThat(user.kata("pack", "add", "two").refusal())
                .contains("split-bill already belongs to a kata of the pack one");
        Files.writeString(user.path("torn.zip"), "PK and no more");
        assertThat(user.kata("pack", "add", "torn.zip").refusal()).contains("torn.zip is damaged");
        User.replace(user.path("two/katas/pack.toml"), "format = 1", "format = 2");
        assertThat(user.kata("pack", "add", "two").refusal()).contains("two was not added", "Upgrade kata");

        Files.writeString(root.resolve("home/data/packs/one/katas/pack.toml"), "damaged");
        Ran started = user.kata("start", "stack-leak").exits(0);
        assertThat(started.err()).contains("The pack one is left out");
        user.kata("pack", "remove", "one").exits(0);
    }

    @Test
    void aGradersOwnCrashIsAFaultThatChangesNoProgress() throws Exception {
        user.kata("pack", "new", "one", "split-bill");
        User.replace(
                user.path("one/graders/split-bill/SplitBillGrader.java"),
                "shares.length, people",
                "shares[people], people");
        user.kata("pack", "add", "one").exits(0);
        user.kata("start", "split-bill");
        assertThat(user.kata("check", "--format", "json")
                        .exits(3)
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("error");
        assertThat(user.kata("status").out()).contains("not checked yet");
    }

    /** One pack, in which each kata breaks one rule in one way. */
    @Test
    void verifyRejectsAKataThatBreaksEachRule() throws Exception {
        String starter = "katas/%s/src/main/java/%s/Bill.java";
        String reference = "solutions/%s/reference/%s/Bill.java";
        String answers = "solutions/%s/answers.toml";
        String manifest = "katas/%s/kata.toml";
        String grader = "graders/%s/%3$sGrader.java";
        record Break(String id, String file, String from, String to, String rule, String words) {}
        List<Break> breaks = List.of(
                new Break(
                        "solved",
                        starter,
                        "return shares;",
                        "shares[0] += cents % people; return shares;",
                        "starter",
                        "The starter passes adds-up"),
                new Break(
                        "unsolved",
                        reference,
                        "return shares;",
                        "shares[0]--; return shares;",
                        "reference",
                        "The reference does not pass adds-up"),
                new Break("strict", answers, "left -= .*", "", "other-answer", "divides-what-is-left does not pass"),
                new Break(
                        "alone",
                        answers,
                        "(?s)\\[\\[right]].*?(?=\\[\\[mistake]])",
                        "",
                        "other-answer",
                        "built differently"),
                new Break(
                        "missed",
                        answers,
                        "fails = \"fair\"",
                        "fails = \"adds-up\"",
                        "mistakes",
                        "must fail adds-up, but passes it"),
                new Break(
                        "few",
                        answers,
                        "(?s)\\[\\[mistake]]\nname = \"rounds.*",
                        "",
                        "mistakes",
                        "needs 3 different mistakes"),
                new Break("honest", answers, "shortcut = true", "", "mistakes", "No mistake has shortcut"),
                new Break(
                        "toothless",
                        grader,
                        "<= 1,",
                        "<= 1_000_000,",
                        "checks-can-fail",
                        "Neither the starter nor any mistake fails fair"),
                new Break("blunt", manifest, "left over\\?", "left over.", "hints", "must start with a question"),
                new Break(
                        "bare",
                        grader,
                        "expect.that\\(",
                        "org.junit.jupiter.api.Assertions.assertTrue(",
                        "evidence",
                        "without evidence"),
                new Break(
                        "typo",
                        manifest,
                        "minutes =",
                        "minuts =",
                        "builds",
                        "kata.toml:4: 'minuts' is not a known key. Did you mean minutes?"),
                new Break("untitled", manifest, "^title.*", "", "builds", "'title' is missing"));
        PackTemplate template =
                new PackTemplate(new PackStore(new Installation(User.RELEASE, root), new UserFolders(root, root)));
        for (Break broken : breaks) {
            template.write(user.path("pack"), broken.id());
            String name = broken.id().substring(0, 1).toUpperCase(Locale.ROOT)
                    + broken.id().substring(1);
            Path file = user.path("pack/" + broken.file().formatted(broken.id(), broken.id(), name));
            Files.writeString(file, Files.readString(file).replaceFirst(broken.from(), broken.to()));
        }

        Map<String, String> findings = new HashMap<>();
        for (JsonNode kata : user.kata("pack", "verify", "pack", "--format", "json")
                .exits(1)
                .json()
                .get("katas")) {
            kata.get("findings")
                    .forEach(finding -> findings.merge(
                            kata.get("id").asText() + " " + finding.get("rule").asText(),
                            finding.get("file").asText() + ":" + finding.get("line") + ": "
                                    + finding.get("message").asText(),
                            String::concat));
        }
        for (Break broken : breaks) {
            assertThat(findings.get(broken.id() + " " + broken.rule()))
                    .as(broken.id())
                    .contains(broken.words());
        }
    }

    @Test
    void verifyRejectsAVerdictThatVaries() throws Exception {
        user.kata("pack", "new", "pack", "fickle");
        User.replace(
                user.path("pack/graders/fickle/FickleGrader.java"),
                "void sharesAddUp() throws Exception {",
                "void sharesAddUp() throws Exception { var flag = new java.io.File(\"" + root.resolve("flag") + "\");"
                        + " expect.that(flag.delete() || !flag.mkdir(), \"Every other time.\");");
        assertThat(user.kata("pack", "verify", "pack", "--repeat", "2").exits(1).prose())
                .contains("must not depend on timing or chance");
    }
}
