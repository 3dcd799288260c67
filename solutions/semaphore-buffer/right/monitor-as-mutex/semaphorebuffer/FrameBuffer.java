package semaphorebuffer;

import java.util.concurrent.Semaphore;

public final class FrameBuffer {
    private final Semaphore stored = new Semaphore(0);
    private final Semaphore free;
    private final Spool spool;

    public FrameBuffer(int capacity, Spool spool) {
        this.free = new Semaphore(capacity);
        this.spool = spool;
    }

    public void put(String frame) throws InterruptedException {
        free.acquire();
        synchronized (this) {
            spool.append(frame);
        }
        stored.release();
    }

    public String take() throws InterruptedException {
        stored.acquire();
        String frame;
        synchronized (this) {
            frame = spool.removeOldest();
        }
        free.release();
        return frame;
    }
}
