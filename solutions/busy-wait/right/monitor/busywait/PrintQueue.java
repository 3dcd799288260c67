package busywait;

import java.util.ArrayDeque;
import java.util.Deque;

public final class PrintQueue {
    private final Deque<String> jobs = new ArrayDeque<>();

    public synchronized void add(String job) {
        jobs.addLast(job);
        notifyAll();
    }

    public synchronized String next() throws InterruptedException {
        while (jobs.isEmpty()) {
            wait();
        }
        return jobs.pollFirst();
    }
}
