package kata.probe;

/** Fails a check. Its message is shown to the learner, below the steps that led to it. */
public final class Evidence extends AssertionError {
    private static final long serialVersionUID = 1L;

    public Evidence(String message) {
        super(message);
    }
}
