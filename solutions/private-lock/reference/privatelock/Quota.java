package privatelock;

/**
 * The storage that an account has left.
 *
 * <p>This class is thread-safe: each call is atomic, and callers need no lock of their own. Synchronizing on a quota
 * does not keep other threads from using it.
 */
public final class Quota {
    private final Object lock = new Object();
    private final Ledger ledger;
    private long remaining;

    public Quota(long bytes, Ledger ledger) {
        this.remaining = bytes;
        this.ledger = ledger;
    }

    /**
     * Takes this many bytes from the quota and records them in the ledger, if they fit. If the ledger throws, nothing
     * is taken.
     *
     * @return whether they fitted
     */
    public boolean reserve(long bytes) {
        synchronized (lock) {
            if (bytes > remaining) {
                return false;
            }
            ledger.record(bytes);
            remaining -= bytes;
            return true;
        }
    }

    /** Returns how many bytes are left. */
    public long remaining() {
        synchronized (lock) {
            return remaining;
        }
    }
}
