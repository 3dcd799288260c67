package latches;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executor;

/** Hits a server with many requests at the same moment. One burst is fired at a time. */
public final class Burst {
    private final Executor executor;
    private int connected;
    private int finished;
    private int succeeded;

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
    public synchronized int fire(List<Session> sessions) throws InterruptedException {
        connected = 0;
        finished = 0;
        succeeded = 0;
        for (Session session : sessions) {
            executor.execute(() -> play(session));
        }
        while (connected < sessions.size()) {
            wait();
        }
        notifyAll();
        while (finished < sessions.size()) {
            wait();
        }
        return succeeded;
    }

    private void play(Session session) {
        try {
            session.connect();
            awaitStart();
            session.send();
            finish(true);
        } catch (IOException e) {
            finish(false);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void awaitStart() throws InterruptedException {
        connected++;
        notifyAll();
        wait();
    }

    private synchronized void finish(boolean success) {
        finished++;
        if (success) {
            succeeded++;
        }
        notifyAll();
    }
}
