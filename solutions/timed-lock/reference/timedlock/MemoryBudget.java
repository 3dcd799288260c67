package timedlock;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** Shares out a fixed amount of memory among queries. It is thread-safe. Amounts are positive, in megabytes. */
public final class MemoryBudget {
    private final Lock lock;
    private final Condition released;
    private final int total;
    private int free;

    /** Creates a budget that changes only under this lock. */
    public MemoryBudget(int total, Lock lock) {
        this.lock = lock;
        this.released = lock.newCondition();
        this.total = total;
        this.free = total;
    }

    /**
     * Reserves memory as soon as enough is free, even if a larger request has waited longer. With a time-out of zero,
     * it succeeds if it need not wait.
     *
     * @return false if the time ran out; nothing is reserved then
     * @throws InterruptedException if this thread is interrupted while it waits; nothing is reserved then
     */
    public boolean tryReserve(int amount, Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        if (!lock.tryLock(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
            return false;
        }
        try {
            while (free < amount) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                released.awaitNanos(left);
            }
            free -= amount;
            return true;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Gives memory back.
     *
     * @throws IllegalArgumentException if that is more than is reserved; nothing changes then
     */
    public void release(int amount) {
        lock.lock();
        try {
            if (amount > total - free) {
                throw new IllegalArgumentException("Only " + (total - free) + " MB are reserved");
            }
            free += amount;
            released.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
