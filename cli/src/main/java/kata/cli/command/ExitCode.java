package kata.cli.command;

/** The exit codes that scripts rely on. */
final class ExitCode {
    /** Passed, or done. */
    static final int OK = 0;
    /** Graded and not passed. */
    static final int NOT_PASSED = 1;
    /** Wrong usage or unusable input. */
    static final int USAGE = 2;
    /** A fault of the tool or a grader. */
    static final int FAULT = 3;
    /** What a shell reports for Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitCode() {}
}
