package kata.cli.cohort.store;

import java.util.List;

/** What the instructor has asked for. */
public record Assignments(Database database) {
    /**
     * One request.
     *
     * @param target a kata's id, or {@code track:} and a track's name
     * @param due a date such as 2026-03-31, or empty
     */
    public record Assignment(String target, String due) {
        public static final String TRACK = "track:";
    }

    /** The soonest first, and those without a date last. */
    public List<Assignment> all() {
        return database.query(
                "SELECT target, due FROM assignment ORDER BY due = '', due, target",
                row -> new Assignment(row.getString(1), row.getString(2)));
    }

    public void put(Assignment assignment) {
        database.change(() -> {
            database.update("INSERT OR REPLACE INTO assignment VALUES (?, ?)", assignment.target(), assignment.due());
            new Settings(database).advance();
        });
    }

    public void remove(String target) {
        database.change(() -> {
            database.update("DELETE FROM assignment WHERE target = ?", target);
            new Settings(database).advance();
        });
    }
}
