package kata.cli.workspace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Where a learner stands with one kata.
 *
 * @param folder where the kata was last seen, relative to the workspace
 * @param passed whether it has ever passed; that is never taken back
 * @param latest the last grading, unless the kata was reset since
 * @param hints how many hints have been shown, by check id
 */
public record Standing(
        boolean started,
        String folder,
        int attempts,
        boolean passed,
        Optional<Event.Checked> latest,
        Map<String, Integer> hints,
        boolean revealed) {
    public static final Standing NEW = new Standing(false, "", 0, false, Optional.empty(), Map.of(), false);

    /** As {@code kata list} spells it: new, started or passed. */
    public String label() {
        if (passed) {
            return "passed";
        }
        return started ? "started" : "new";
    }

    /** Whether it passed once, but the code as last graded, or as reset, does not. */
    public boolean nowFails() {
        return passed && !(latest.isPresent() && latest.get().passed());
    }

    public int hintsUsed() {
        int used = 0;
        for (int steps : hints.values()) {
            used += steps;
        }
        return used;
    }

    Standing after(Event event) {
        Event.Detail detail = event.detail();
        String place = event.folder().isEmpty() ? folder : event.folder();
        if (detail instanceof Event.Checked checked) {
            return new Standing(
                    true, place, attempts + 1, passed || checked.passed(), Optional.of(checked), hints, revealed);
        }
        if (detail instanceof Event.Hinted hinted) {
            Map<String, Integer> more = new HashMap<>(hints);
            more.put(hinted.check(), Math.max(hinted.step(), more.getOrDefault(hinted.check(), 0)));
            return new Standing(true, place, attempts, passed, latest, Map.copyOf(more), revealed);
        }
        if (detail instanceof Event.Revealed) {
            return new Standing(started, place, attempts, passed, latest, hints, true);
        }
        return new Standing(
                true,
                place,
                attempts,
                passed,
                detail instanceof Event.Reset ? Optional.empty() : latest,
                hints,
                revealed);
    }
}
