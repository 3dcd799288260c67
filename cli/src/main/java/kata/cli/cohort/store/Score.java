package kata.cli.cohort.store;

import java.util.List;

/**
 * One result for one kata.
 *
 * @param status passed, failed or compile-error; missing or unusable when there was nothing to grade; started before
 *     any check
 * @param failing the ids of the checks that were not passed
 * @param verified whether the instructor's graders gave it, and not the learner's machine
 */
public record Score(String status, int points, List<String> failing, boolean verified) {
    public static final String MISSING = "missing";
    public static final String UNUSABLE = "unusable";
    static final String STARTED = "started";

    public boolean passed() {
        return status.equals("passed");
    }

    /** Whether the kata's checks ran. */
    public boolean ran() {
        return passed() || status.equals("failed");
    }

    public boolean onlyStarted() {
        return status.equals(STARTED);
    }
}
