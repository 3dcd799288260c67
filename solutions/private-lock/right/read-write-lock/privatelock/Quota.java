package privatelock;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Instances are <em>thread
 * safe</em>. */
public final class Quota {
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private final Ledger ledger;
    private long remaining;

    public Quota(long bytes, Ledger ledger) {
        this.remaining = bytes;
        this.ledger = ledger;
    }

    public boolean reserve(long bytes) {
        lock.writeLock().lock();
        try {
            return bytes <= remaining && take(bytes);
        } finally {
            lock.writeLock().unlock();
        }
    }

    public long remaining() {
        lock.readLock().lock();
        try {
            return remaining;
        } finally {
            lock.readLock().unlock();
        }
    }

    private boolean take(long bytes) {
        ledger.record(bytes);
        remaining -= bytes;
        return true;
    }
}
