package kata.cli.cohort.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kata.cli.workspace.Event;
import kata.cli.workspace.Progress;
import kata.cli.workspace.Standing;

/** Learners' own events, each stored once, and the activity that they add up to. All of it is self-reported. */
public record Events(Database database) {
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?Z");
    private static final Pattern ID = Pattern.compile("[\\w.:-]{1,80}");
    private static final int LONGEST_EVENT = 8 << 10;

    /** Stores the events that came over the network and are new, and returns how many were. */
    public int receive(String learner, List<Event> events) {
        return database.changeAndGet(() -> {
            Set<String> katas = new HashSet<>();
            int stored = insert(learner, events, true, katas);
            sumUp(learner, katas);
            return stored;
        });
    }

    /** Whether these are the logs that were last found in the learner's folder. */
    public boolean hasLogs(String learner, String digest) {
        return database.text("SELECT log_digest FROM learner WHERE id = ?", learner)
                .filter(digest::equals)
                .isPresent();
    }

    /** Takes the events of a learner's folder in place of those found there before. */
    public void replaceLogs(String learner, String digest, List<Event> events) {
        database.change(() -> {
            Set<String> katas = new HashSet<>(
                    database.query("SELECT kata FROM activity WHERE learner = ?", row -> row.getString(1), learner));
            database.update("DELETE FROM event WHERE learner = ? AND NOT live", learner);
            insert(learner, events, false, katas);
            database.update("UPDATE learner SET log_digest = ? WHERE id = ?", digest, learner);
            sumUp(learner, katas);
        });
    }

    private int insert(String learner, List<Event> events, boolean live, Set<String> changedKatas) {
        int stored = 0;
        for (Event event : events) {
            String json = event.toJson();
            // A log is the learner's to edit. What no release wrote is passed over, like a torn line.
            boolean plausible = TIME.matcher(event.at()).matches()
                    && ID.matcher(event.id()).matches()
                    && ID.matcher(event.kata()).matches()
                    && json.length() <= LONGEST_EVENT;
            String sql =
                    "INSERT INTO event VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET live = 1 WHERE excluded.live AND NOT live";
            if (plausible && database.update(sql, learner, event.id(), event.kata(), live, json) > 0) {
                changedKatas.add(event.kata());
                stored++;
            }
        }
        return stored;
    }

    private void sumUp(String learner, Set<String> katas) {
        for (String kata : katas) {
            List<Event> events = new ArrayList<>(database.query(
                    "SELECT event_json FROM event INDEXED BY event_by_kata WHERE learner = ? AND kata = ? ORDER BY rowid",
                    row -> parse(row.getString(1)),
                    learner,
                    kata));
            events.sort(Comparator.comparing(Event::at));
            Standing standing = Progress.NONE.after(events).standings().get(kata);
            if (standing == null) {
                database.update("DELETE FROM activity WHERE learner = ? AND kata = ?", learner, kata);
            } else {
                store(learner, kata, standing, events);
            }
        }
        if (!katas.isEmpty()) {
            new Settings(database).touch(learner);
        }
    }

    private void store(String learner, String kata, Standing standing, List<Event> events) {
        Optional<Event.Checked> latest = standing.latest();
        String failing = latest.map(Event.Checked::checks).orElse(Map.of()).entrySet().stream()
                .filter(check -> !check.getValue().equals("passed")
                        && ID.matcher(check.getKey()).matches())
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
        String firstPass = events.stream()
                .filter(event -> event.detail() instanceof Event.Checked checked && checked.passed())
                .map(Event::at)
                .findFirst()
                .orElse("");
        database.update(
                "INSERT OR REPLACE INTO activity VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                learner,
                kata,
                latest.map(checked -> checked.status().matches("passed|compile-error") ? checked.status() : "failed")
                        .orElse(""),
                latest.map(Event.Checked::score).orElse(0),
                failing,
                standing.attempts(),
                standing.hintsUsed(),
                standing.revealed(),
                firstPass,
                events.get(events.size() - 1).at());
    }

    private static Event parse(String json) {
        try {
            return Event.parse(json);
        } catch (IOException e) {
            throw Columns.damaged(e);
        }
    }
}
