package kata.cli.system;

/** A fault of the tool or of a grader, which ends a command with exit code 3 and changes no progress. */
public final class ToolFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ToolFault(String message) {
        super(message);
    }

    public ToolFault(String message, Throwable cause) {
        super(message, cause);
    }
}
