package dependencyinversion.hardware;

/** A probe did not answer. */
public final class BusTimeoutException extends Exception {
    private static final long serialVersionUID = 1;
}
