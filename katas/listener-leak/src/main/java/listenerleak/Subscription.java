package listenerleak;

/** One listener's registration for one topic. */
public interface Subscription {
    /** Ends this subscription at once, and no other. Cancelling it again does nothing. */
    void cancel();
}
