package privatelock;

/** The storage that an account has left. */
public final class Quota {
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
    public synchronized boolean reserve(long bytes) {
        if (bytes > remaining) {
            return false;
        }
        ledger.record(bytes);
        remaining -= bytes;
        return true;
    }

    /** Returns how many bytes are left. */
    public synchronized long remaining() {
        return remaining;
    }
}
