package kata.cli.cohort.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Verified results. */
public record Grades(Database database) {
    /**
     * What a grade was given for.
     *
     * @param fingerprint of all that the result depends on
     * @param basis the digest of the code that the server held at the time, or empty
     */
    public record Origin(String fingerprint, String basis) {}

    /** What each of a learner's grades was given for, by kata id. */
    public Map<String, Origin> origins(String learner) {
        Map<String, Origin> origins = new HashMap<>();
        database.query(
                        "SELECT kata, fingerprint, basis FROM grade WHERE learner = ?",
                        row -> Map.entry(row.getString(1), new Origin(row.getString(2), row.getString(3))),
                        learner)
                .forEach(entry -> origins.put(entry.getKey(), entry.getValue()));
        return origins;
    }

    /** The katas that a learner's own log speaks of. */
    public List<String> claimedKatas(String learner) {
        return database.query("SELECT kata FROM activity WHERE learner = ?", row -> row.getString(1), learner);
    }

    /** Stores a grade, unless the learner was deleted while it was being worked out. */
    public void store(String learner, String kata, Origin origin, Score score, Map<String, String> evidence) {
        database.change(() -> {
            database.update(
                    "INSERT OR REPLACE INTO grade SELECT id, ?, ?, ?, ?, ?, ?, ? FROM learner WHERE id = ?",
                    kata,
                    origin.fingerprint(),
                    origin.basis(),
                    score.status(),
                    score.points(),
                    String.join(" ", score.failing()),
                    Columns.json(evidence),
                    learner);
            new Settings(database).touch(learner);
        });
    }
}
