package kata.cli.grading;

import kata.cli.catalogue.Check;
import kata.wire.Message.Ending;

/**
 * How one check ended.
 *
 * @param message the evidence, or what a blocked check waits for; empty for a pass
 */
public record CheckResult(Check check, Ending ending, String message) {
    public boolean passed() {
        return ending == Ending.PASSED;
    }

    public boolean blocked() {
        return ending == Ending.BLOCKED;
    }

    public int points() {
        return passed() ? check.points() : 0;
    }

    /** As JSON and the log spell it: passed, failed or blocked. */
    public String label() {
        if (passed()) {
            return "passed";
        }
        return blocked() ? "blocked" : "failed";
    }
}
