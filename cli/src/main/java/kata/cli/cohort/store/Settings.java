package kata.cli.cohort.store;

import java.util.Optional;
import java.util.function.Supplier;

/** Single values, and the revision that rises with every change. */
public record Settings(Database database) {
    public Optional<String> get(String name) {
        return database.text("SELECT value FROM setting WHERE name = ?", name);
    }

    /** The value, which is made and stored if there is none yet. */
    public String getOrMake(String name, Supplier<String> first) {
        return database.changeAndGet(() -> get(name).orElseGet(() -> set(name, first.get())));
    }

    /** Stores a value, and returns it. */
    public String set(String name, String value) {
        database.change(() -> {
            database.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", name, value);
            advance();
        });
        return value;
    }

    public long revision() {
        return Long.parseLong(get("revision").orElse("0"));
    }

    void advance() {
        database.update("UPDATE setting SET value = value + 1 WHERE name = 'revision'");
    }

    /** Notes that something of this learner's has changed. */
    void touch(String learner) {
        advance();
        database.update("UPDATE learner SET revision = ? WHERE id = ?", revision(), learner);
    }
}
