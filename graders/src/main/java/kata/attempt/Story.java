package kata.attempt;

import java.util.ArrayList;
import java.util.List;

/** What a check has done so far, in the learner's terms. It stands above the evidence of any failure. Thread-safe. */
public final class Story {
    private static final int HEAD = 4;
    private static final int TAIL = 14;

    private final List<String> steps = new ArrayList<>();
    private int skipped;

    public synchronized void add(String step) {
        steps.add(step);
        if (steps.size() > HEAD + TAIL) {
            steps.remove(HEAD);
            skipped++;
        }
    }

    /** Forgets the steps so far, and starts with these. */
    public synchronized void reset(List<String> first) {
        steps.clear();
        skipped = 0;
        first.forEach(this::add);
    }

    public synchronized List<String> steps() {
        List<String> shown = new ArrayList<>(steps);
        if (skipped > 0) {
            shown.add(HEAD, "... " + skipped + " more ...");
        }
        return shown;
    }

    /** The steps, and then the evidence. */
    public String endingWith(String evidence) {
        List<String> shown = steps();
        if (shown.isEmpty()) {
            return evidence;
        }
        if (shown.size() == 1 && !shown.get(0).contains("\n")) {
            return "After " + shown.get(0) + ":\n" + evidence;
        }
        return "After these steps:\n" + String.join("\n", shown).indent(4) + evidence;
    }
}
