package semaphorebuffer;

import java.util.concurrent.Semaphore;

/** Passes frames from any number of cameras to any number of encoders. */
public final class FrameBuffer {
    private final Semaphore mutex = new Semaphore(1);
    private final Semaphore stored = new Semaphore(0);
    private final Semaphore free;
    private final Spool spool;

    /** Creates a buffer that keeps up to this many frames in a spool, which starts out empty. */
    public FrameBuffer(int capacity, Spool spool) {
        this.free = new Semaphore(capacity);
        this.spool = spool;
    }

    /** Adds a frame, waiting for room if need be. */
    public void put(String frame) throws InterruptedException {
        mutex.acquire();
        try {
            free.acquire();
            spool.append(frame);
            stored.release();
        } finally {
            mutex.release();
        }
    }

    /** Removes and returns the oldest frame, waiting for one if need be. */
    public String take() throws InterruptedException {
        mutex.acquire();
        try {
            stored.acquire();
            String frame = spool.removeOldest();
            free.release();
            return frame;
        } finally {
            mutex.release();
        }
    }
}
