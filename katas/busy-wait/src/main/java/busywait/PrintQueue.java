package busywait;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The labels that wait to be printed. Any number of threads may add and take jobs. */
public final class PrintQueue {
    private final Queue<String> jobs = new ConcurrentLinkedQueue<>();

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
        String job = jobs.poll();
        while (job == null) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Thread.yield();
            job = jobs.poll();
        }
        return job;
    }
}
