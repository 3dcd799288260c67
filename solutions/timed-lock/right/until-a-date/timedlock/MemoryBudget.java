package timedlock;

import java.time.Duration;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

public final class MemoryBudget {
    private final Lock lock;
    private final Condition changed;
    private final int total;
    private int used;

    public MemoryBudget(int total, Lock lock) {
        this.lock = lock;
        this.changed = lock.newCondition();
        this.total = total;
    }

    public boolean tryReserve(int amount, Duration timeout) throws InterruptedException {
        Date deadline = new Date(System.currentTimeMillis() + timeout.toMillis());
        boolean locked = false;
        try {
            locked = lock.tryLock(timeout.toMillis(), TimeUnit.MILLISECONDS);
            boolean inTime = locked;
            while (inTime && used + amount > total) {
                inTime = changed.awaitUntil(deadline);
            }
            if (inTime) {
                used += amount;
            }
            return inTime;
        } finally {
            if (locked) {
                lock.unlock();
            }
        }
    }

    public void release(int amount) {
        lock.lock();
        try {
            if (amount > used) {
                throw new IllegalArgumentException();
            }
            used -= amount;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }
}
