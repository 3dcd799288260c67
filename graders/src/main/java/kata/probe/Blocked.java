package kata.probe;

/** Stops a check that cannot run yet. Its message says what the check waits for. */
public final class Blocked extends AssertionError {
    private static final long serialVersionUID = 1L;

    public Blocked(String message) {
        super(message);
    }
}
