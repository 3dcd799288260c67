package mutexorsemaphore;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Tells the threads that wait for replies that one has come. */
public final class ReplyBell {
    private final Lock lock = new ReentrantLock();
    private final Condition rung = lock.newCondition();

    /** Announces one reply. Any thread may call this, and it returns at once. */
    public void ring() {
        lock.lock();
        try {
            rung.signal();
        } finally {
            lock.unlock();
        }
    }

    /**
     * Uses up one ring, waiting for it if need be.
     *
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public void await() throws InterruptedException {
        lock.lock();
        try {
            rung.await();
        } finally {
            lock.unlock();
        }
    }
}
