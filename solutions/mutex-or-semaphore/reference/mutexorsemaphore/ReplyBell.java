package mutexorsemaphore;

import java.util.concurrent.Semaphore;

/** Tells the threads that wait for replies that one has come. */
public final class ReplyBell {
    private final Semaphore rings = new Semaphore(0);

    /** Announces one reply. Any thread may call this, and it returns at once. */
    public void ring() {
        rings.release();
    }

    /**
     * Uses up one ring, waiting for it if need be.
     *
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public void await() throws InterruptedException {
        rings.acquire();
    }
}
