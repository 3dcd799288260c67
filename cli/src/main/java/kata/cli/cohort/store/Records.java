package kata.cli.cohort.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what is stored about learners, for reports. */
public record Records(Database database) {
    /**
     * A learner, without their work.
     *
     * @param joined whether a machine holds their token
     * @param revision when anything of theirs last changed
     */
    public record Head(String id, String problem, boolean joined, long revision) {}

    public List<Head> heads() {
        return database.query(
                "SELECT id, problem, token_hash IS NOT NULL, revision FROM learner ORDER BY id",
                row -> new Head(row.getString(1), row.getString(2), row.getBoolean(3), row.getLong(4)));
    }

    /** A learner's work, by kata id. */
    public Map<String, Work> works(String learner) {
        Map<String, Work> works = new HashMap<>();
        String activities =
                "SELECT kata, status, score, failing, attempts, hints, revealed, first_pass_at, last_at FROM activity WHERE learner = ?";
        database.query(
                        activities,
                        row -> {
                            String status = row.getString(2);
                            Score latest = new Score(
                                    status.isEmpty() ? Score.STARTED : status.intern(),
                                    row.getInt(3),
                                    Columns.words(row.getString(4)),
                                    false);
                            return Map.entry(
                                    row.getString(1).intern(),
                                    new Work.Activity(
                                            latest,
                                            row.getInt(5),
                                            row.getInt(6),
                                            row.getBoolean(7),
                                            row.getString(8),
                                            row.getString(9)));
                        },
                        learner)
                .forEach(entry -> works.put(entry.getKey(), new Work(Optional.empty(), false, entry.getValue())));

        String grades = "SELECT g.kata, g.status, g.score, g.failing, g.basis = coalesce(s.digest, '') FROM grade g"
                + " LEFT JOIN submission s USING (learner, kata) WHERE g.learner = ?";
        database.query(
                        grades,
                        row -> {
                            Work reported = works.get(row.getString(1));
                            Score grade =
                                    new Score(row.getString(2), row.getInt(3), Columns.words(row.getString(4)), true);
                            return Map.entry(
                                    row.getString(1),
                                    new Work(
                                            Optional.of(grade),
                                            row.getBoolean(5),
                                            reported == null ? Work.Activity.NONE : reported.activity()));
                        },
                        learner)
                .forEach(entry -> works.put(entry.getKey(), entry.getValue()));
        return works;
    }

    /** The evidence behind a verified or a self-reported result, by check id. */
    public Map<String, String> evidence(String learner, String kata, boolean verified) {
        String sql = verified
                ? "SELECT evidence_json FROM grade WHERE learner = ? AND kata = ?"
                : "SELECT evidence_json FROM submission WHERE learner = ? AND kata = ?";
        return database.text(sql, learner, kata).map(Columns::texts).orElse(Map.of());
    }
}
