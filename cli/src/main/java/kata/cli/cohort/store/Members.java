package kata.cli.cohort.store;

import java.util.List;
import java.util.Optional;
import kata.cli.cohort.roster.Person;

/** The learners, the tokens by which they have claimed their ids, and the roster. */
public record Members(Database database) {
    public List<String> ids() {
        return database.query("SELECT id FROM learner ORDER BY id", row -> row.getString(1));
    }

    /** Adds a learner, if they are new. */
    public void add(String id) {
        database.change(() -> {
            if (database.update("INSERT OR IGNORE INTO learner (id) VALUES (?)", id) > 0) {
                new Settings(database).touch(id);
            }
        });
    }

    /** Notes what is wrong with what they handed in; empty when nothing is. */
    public void handedIn(String id, String problem) {
        database.change(() -> {
            add(id);
            if (database.update("UPDATE learner SET problem = ?1 WHERE id = ?2 AND problem <> ?1", problem, id) > 0) {
                new Settings(database).touch(id);
            }
        });
    }

    /** Gives an id to the holder of a token, unless it is already claimed. */
    public boolean claim(String id, String tokenHash) {
        return database.changeAndGet(() -> {
            String sql =
                    "INSERT INTO learner (id, token_hash) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET token_hash ="
                            + " excluded.token_hash WHERE token_hash IS NULL";
            boolean claimed = database.update(sql, id, tokenHash) > 0;
            if (claimed) {
                new Settings(database).touch(id);
            }
            return claimed;
        });
    }

    public Optional<String> holderOf(String tokenHash) {
        return database.text("SELECT id FROM learner WHERE token_hash = ?", tokenHash);
    }

    /** Revokes a learner's token, so that they can join again. Returns whether there is such a learner. */
    public boolean release(String id) {
        return database.changeAndGet(() -> {
            new Settings(database).touch(id);
            return database.update("UPDATE learner SET token_hash = NULL WHERE id = ?", id) > 0;
        });
    }

    /** Deletes a learner with their events, code and grades, and their line of the roster. Returns whether any was there. */
    public boolean delete(String id, Optional<Person> person) {
        boolean deleted = database.changeAndGet(() -> {
            new Settings(database).advance();
            int rosterRows = person.isEmpty()
                    ? 0
                    : database.update(
                            "DELETE FROM roster WHERE person_json = ?",
                            Columns.json(person.get().fields()));
            return database.update("DELETE FROM learner WHERE id = ?", id) + rosterRows > 0;
        });
        // Otherwise the write-ahead log would keep old copies of their pages.
        database.text("PRAGMA wal_checkpoint(TRUNCATE)");
        return deleted;
    }

    public List<Person> roster() {
        return database.query(
                "SELECT person_json FROM roster ORDER BY position", row -> new Person(Columns.texts(row.getString(1))));
    }

    /** Whether only the roster's people may join. It stays so when the last of them has been deleted. */
    public boolean hasRoster() {
        return new Settings(database).get("has_roster").isPresent();
    }

    public void replaceRoster(List<Person> people) {
        database.change(() -> {
            database.update("DELETE FROM roster");
            people.forEach(person ->
                    database.update("INSERT INTO roster (person_json) VALUES (?)", Columns.json(person.fields())));
            new Settings(database).set("has_roster", "yes");
        });
    }
}
