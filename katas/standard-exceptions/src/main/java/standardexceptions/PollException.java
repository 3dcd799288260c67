package standardexceptions;

/** Something is wrong with a poll. */
public class PollException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PollException(String message) {
        super(message);
    }
}
