package busywait;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;

public final class PrintQueue {
    private final Queue<String> jobs = new ConcurrentLinkedQueue<>();
    private final Semaphore available = new Semaphore(0);

    public void add(String job) {
        jobs.add(job);
        available.release();
    }

    public String next() throws InterruptedException {
        available.acquire();
        return jobs.remove();
    }
}
