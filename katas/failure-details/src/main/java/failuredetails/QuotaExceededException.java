package failuredetails;

/** An upload does not fit into what is left of a quota. */
public class QuotaExceededException extends Exception {
    private static final long serialVersionUID = 1L;

    public QuotaExceededException(String message) {
        super(message);
    }
}
