package checkedorunchecked;

/** A caller passed an amount of zero or less. */
public class BadAmountException extends Exception {
    private static final long serialVersionUID = 1L;

    public BadAmountException(String message) {
        super(message);
    }
}
