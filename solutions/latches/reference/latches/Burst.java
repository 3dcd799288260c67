package latches;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/** Hits a server with many requests at the same moment. One burst is fired at a time. */
public final class Burst {
    private final Executor executor;

    /** Creates a burst on an executor that has a thread for every session. */
    public Burst(Executor executor) {
        this.executor = executor;
    }

    /**
     * Connects all the sessions, and then has those that connected send. Returns when all are done.
     *
     * @return how many sessions connected and sent without an exception
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public int fire(List<Session> sessions) throws InterruptedException {
        CountDownLatch connected = new CountDownLatch(sessions.size());
        CountDownLatch finished = new CountDownLatch(sessions.size());
        AtomicInteger succeeded = new AtomicInteger();
        for (Session session : sessions) {
            executor.execute(() -> {
                try {
                    if (play(session, connected)) {
                        succeeded.incrementAndGet();
                    }
                } finally {
                    finished.countDown();
                }
            });
        }
        finished.await();
        return succeeded.get();
    }

    private static boolean play(Session session, CountDownLatch connected) {
        try {
            try {
                session.connect();
            } finally {
                connected.countDown(); // The others wait for this session's attempt, not for its success.
            }
            connected.await();
            session.send();
            return true;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
