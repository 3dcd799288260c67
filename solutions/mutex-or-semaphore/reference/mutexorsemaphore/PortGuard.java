package mutexorsemaphore;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Gives one thread at a time the use of a port. */
public final class PortGuard {
    private final Lock lock = new ReentrantLock();

    /**
     * Waits until the port is free, and takes it. A thread that holds the port does not claim it again.
     *
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public void claim() throws InterruptedException {
        lock.lockInterruptibly();
    }

    /**
     * Gives the port up.
     *
     * @throws IllegalMonitorStateException if this thread does not hold the port
     */
    public void release() {
        lock.unlock();
    }
}
