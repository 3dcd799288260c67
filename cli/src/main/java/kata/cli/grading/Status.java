package kata.cli.grading;

import java.util.Locale;

/** How the grading of a kata ended. */
public enum Status {
    PASSED,
    FAILED,
    COMPILE_ERROR,
    /** The tool or the grader broke. Such a result is never recorded. */
    ERROR;

    /** As JSON and the log spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
