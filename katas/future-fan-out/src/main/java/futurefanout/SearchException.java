package futurefanout;

/** Says that a search has no complete answer. */
public final class SearchException extends Exception {
    private static final long serialVersionUID = 1L;

    public SearchException(Throwable cause) {
        super("A shard failed", cause);
    }
}
