package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Data as each released format stored it. A fixture is never edited: a new format gets a folder of its own. */
class ReleasedDataIT extends WithUser {
    private static final Path FORMAT_1 = User.CHECKOUT.resolve("cli/src/test/resources/released/format-1");

    @BeforeEach
    void copy() throws Exception {
        user.run("cp", "-R", FORMAT_1 + "/.", ".").exits(0);
    }

    @Test
    void aPackAndAWorkspaceOpenWhole() throws Exception {
        user.kata("pack", "verify", "pack").exits(0);
        user.kata("pack", "add", "pack").exits(0);
        User learner = user.at("workspace");
        assertThat(learner.kata("status", "--format", "json")
                        .exits(0)
                        .json()
                        .get("katas")
                        .toString())
                .isEqualTo(
                        "[{\"id\":\"split-bill\",\"status\":\"passed\",\"nowFails\":false,\"score\":10,\"maxScore\":10,\"attempts\":2,\"hints\":1,\"revealed\":true}]");
        learner.kata("check").exits(0);
    }

    @Test
    void aCohortDatabaseOpensWholeAndANewerOneIsRefused() throws Exception {
        user.kata("pack", "add", "pack").exits(0);
        assertThat(user.kata("cohort", "report", "--format", "json")
                        .exits(0)
                        .json()
                        .at("/learners/0")
                        .toString())
                .contains(
                        "\"name\":\"Synthetic 01\"",
                        "\"status\":\"passed\",\"score\":10,\"maxScore\":10,\"verified\":true,\"attempts\":2,\"hints\":1");
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + user.path("cohort.db").toUri());
                Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA user_version = 999");
        }
        assertThat(user.kata("cohort", "report").refusal()).contains("format 999", "Upgrade kata");
        assertThat(user.kata("cohort", "report", "--data", "pack/katas/pack.toml")
                        .refusal())
                .contains("not a cohort database");
    }
}
