package kata.cli.cohort.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kata.cli.system.Digest;
import kata.wire.Source;

/** The latest code of each kata that learners sent to the server. */
public record Submissions(Database database) {
    /** Stores code, with the evidence that the learner's own machine gave for it, by check id. */
    public void receive(String learner, String kata, List<Source> sources, Map<String, String> evidence) {
        Map<String, String> files = new TreeMap<>();
        sources.forEach(source -> files.put(source.path(), source.text()));
        database.change(() -> {
            database.update(
                    "INSERT OR REPLACE INTO submission VALUES (?, ?, ?, ?, ?)",
                    learner,
                    kata,
                    Digest.of(sources),
                    Columns.json(evidence),
                    Columns.json(files));
            new Settings(database).touch(learner);
        });
    }

    /** A learner's sources, by kata id. */
    public Map<String, List<Source>> sources(String learner) {
        Map<String, List<Source>> byKata = new TreeMap<>();
        database.query(
                        "SELECT kata, sources_json FROM submission WHERE learner = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        learner)
                .forEach(entry -> byKata.put(
                        entry.getKey(),
                        Columns.texts(entry.getValue()).entrySet().stream()
                                .map(file -> new Source(file.getKey(), file.getValue()))
                                .toList()));
        return byKata;
    }

    /** The digests of a learner's sources, by kata id. */
    public Map<String, String> digests(String learner) {
        Map<String, String> digests = new HashMap<>();
        database.query(
                        "SELECT kata, digest FROM submission WHERE learner = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        learner)
                .forEach(entry -> digests.put(entry.getKey(), entry.getValue()));
        return digests;
    }

    public List<String> learners() {
        return database.query("SELECT DISTINCT learner FROM submission ORDER BY learner", row -> row.getString(1));
    }
}
