package adapter.orchard;

/** A station could not do what it was asked. */
public final class StationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StationException(String message) {
        super(message);
    }

    public StationException(String message, Throwable cause) {
        super(message, cause);
    }
}
