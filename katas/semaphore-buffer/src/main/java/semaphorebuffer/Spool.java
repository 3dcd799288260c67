package semaphorebuffer;

/** First-in, first-out storage for frames. It has no limit, never waits for a frame, and is not thread-safe. */
public interface Spool {
    void append(String frame);

    /** Removes and returns the oldest frame. There must be one. */
    String removeOldest();
}
