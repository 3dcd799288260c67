package privatelock;

import java.util.concurrent.atomic.AtomicLong;

/** Threadsafe, and free of locks. */
public final class Quota {
    private final AtomicLong left;
    private final Ledger ledger;

    public Quota(long bytes, Ledger ledger) {
        this.left = new AtomicLong(bytes);
        this.ledger = ledger;
    }

    public boolean reserve(long bytes) {
        if (left.getAndUpdate(now -> now >= bytes ? now - bytes : now) < bytes) {
            return false;
        }
        try {
            ledger.record(bytes);
            return true;
        } catch (RuntimeException e) {
            left.addAndGet(bytes);
            throw e;
        }
    }

    public long remaining() {
        return left.get();
    }
}
