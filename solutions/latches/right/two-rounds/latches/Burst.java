package latches;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

public final class Burst {
    private interface Step {
        void take(Session session) throws IOException;
    }

    private final Executor executor;

    public Burst(Executor executor) {
        this.executor = executor;
    }

    public int fire(List<Session> sessions) throws InterruptedException {
        return round(round(sessions, Session::connect), Session::send).size();
    }

    private List<Session> round(List<Session> sessions, Step step) throws InterruptedException {
        Queue<Session> survivors = new ConcurrentLinkedQueue<>();
        Semaphore done = new Semaphore(0);
        for (Session session : sessions) {
            executor.execute(() -> {
                try {
                    step.take(session);
                    survivors.add(session);
                } catch (IOException | RuntimeException e) {
                    System.out.println("A session failed: " + e);
                } finally {
                    done.release();
                }
            });
        }
        done.acquire(sessions.size());
        return List.copyOf(survivors);
    }
}
