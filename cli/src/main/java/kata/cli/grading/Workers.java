package kata.cli.grading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import kata.cli.catalogue.Kata;
import kata.wire.Source;

/**
 * Grades in worker JVMs, and keeps a clean one warm for the next run. One thread grades at a time; any may close.
 * Code that must not share a JVM, as two learners' must not, goes to separate instances.
 */
public final class Workers implements AutoCloseable {
    /** Bounds whatever the compiler and JUnit accumulate. */
    private static final int MOST_RUNS = 150;

    private final WorkerCommand command;
    private final Deque<WorkerProcess> idle = new ArrayDeque<>();
    private final List<WorkerProcess> busy = new ArrayList<>();
    private final Thread onSignal = new Thread(new Closer(), "kata-worker-cleanup");
    private boolean hooked;
    private boolean closed;

    public Workers(WorkerCommand command) {
        this.command = command;
    }

    /** Starts workers in the background until this many stand ready. */
    public synchronized void prepare(int count) {
        while (!closed && idle.size() < count) {
            idle.addLast(start());
        }
    }

    /**
     * Grades sources. Whatever they do, the result has every check of the kata.
     *
     * @throws InterruptedException when this thread is interrupted, or the workers are closed meanwhile
     */
    public Result grade(Kata kata, List<Source> sources, Limits limits) throws InterruptedException {
        return new Run(this, kata, sources, limits).grade();
    }

    @Override
    public void close() {
        killAll();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook does the same, and nothing is left for it to do.
        }
    }

    synchronized WorkerProcess take() throws InterruptedException {
        requireOpen();
        while (!idle.isEmpty() && !idle.getFirst().isAlive()) {
            idle.removeFirst().kill(false);
        }
        WorkerProcess worker = idle.isEmpty() ? start() : idle.removeFirst();
        busy.add(worker);
        return worker;
    }

    synchronized void giveBack(WorkerProcess worker, boolean clean) {
        if (!busy.remove(worker)) {
            return;
        }
        if (clean && worker.countRun() < MOST_RUNS) {
            idle.addFirst(worker);
        } else {
            worker.kill(!clean);
        }
    }

    /** A worker that was killed from here, as on Ctrl-C, must not be taken for one that the learner's code ended. */
    synchronized void requireOpen() throws InterruptedException {
        if (closed) {
            throw new InterruptedException("the workers were closed");
        }
    }

    private WorkerProcess start() {
        if (!hooked) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(onSignal);
        }
        return WorkerProcess.start(command);
    }

    private synchronized void killAll() {
        closed = true;
        for (WorkerProcess worker : busy) {
            worker.kill(true);
        }
        for (WorkerProcess worker : idle) {
            worker.kill(false);
        }
        busy.clear();
        idle.clear();
    }

    private final class Closer implements Runnable {
        @Override
        public void run() {
            killAll();
        }
    }
}
