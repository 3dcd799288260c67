package busywait;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The labels that wait to be printed. Any number of threads may add and take jobs. */
public final class PrintQueue {
    private final BlockingQueue<String> jobs = new LinkedBlockingQueue<>();

    /** Adds a job, which must not be null. There is no limit, so this never waits for a printer. */
    public void add(String job) {
        jobs.add(job);
    }

    /**
     * Removes and returns the oldest job, waiting for one if there is none.
     *
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public String next() throws InterruptedException {
        return jobs.take();
    }
}
