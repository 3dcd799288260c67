package semaphorebuffer;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

public final class FrameBuffer {
    private final Lock lock = new ReentrantLock();
    private final Semaphore frames = new Semaphore(0, true);
    private final Semaphore slots;
    private final Spool spool;

    public FrameBuffer(int capacity, Spool spool) {
        this.slots = new Semaphore(capacity, true);
        this.spool = spool;
    }

    public void put(String frame) throws InterruptedException {
        trade(slots, frames, () -> {
            spool.append(frame);
            return frame;
        });
    }

    public String take() throws InterruptedException {
        return trade(frames, slots, spool::removeOldest);
    }

    private String trade(Semaphore from, Semaphore to, Supplier<String> change) throws InterruptedException {
        from.acquire();
        Semaphore owed = from;
        try {
            lock.lockInterruptibly();
            try {
                String frame = change.get();
                owed = to;
                return frame;
            } finally {
                lock.unlock();
            }
        } finally {
            owed.release();
        }
    }
}
