package kata.cli.watch;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import kata.cli.grading.Result;
import kata.cli.practice.Checker;
import kata.cli.system.ToolFault;
import kata.cli.system.UserError;
import kata.cli.workspace.KataFolder;

/** Checks one kata now, and again after every save, on a thread of its own. No save goes without a check. */
final class Rechecker implements AutoCloseable {
    /** A run that has taken this long is probably hung, and a new save should not wait for it. */
    private static final long PATIENCE_NANOS = 1_500_000_000L;

    /** What became of a save. */
    sealed interface News {}

    record Checking() implements News {}

    record Graded(Checker.Checked checked) implements News {}

    record Refused(String reason) implements News {}

    private final KataFolder folder;
    private final Checker checker;
    private final Consumer<News> listener;
    private final Semaphore wanted = new Semaphore(1);
    private final Thread thread = new Thread(this::serve, "kata-checks");
    private final SaveWatcher watcher;
    private boolean grading;
    private long gradingSince;
    private volatile boolean closed;

    Rechecker(KataFolder folder, Checker checker, Consumer<News> listener) {
        this.folder = folder;
        this.checker = checker;
        this.listener = listener;
        this.watcher = new SaveWatcher(folder.sourceRoot(), this::again);
        thread.setDaemon(true);
        thread.start();
    }

    /** Asks for another check. */
    synchronized void again() {
        wanted.release();
        if (grading) {
            long overtaken = gradingSince;
            long patience = Math.max(0, overtaken + PATIENCE_NANOS - System.nanoTime());
            CompletableFuture.delayedExecutor(patience, TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(() -> cutShort(overtaken));
        }
    }

    /** Stops, and waits until a result that is being recorded is in the log. */
    @Override
    public void close() {
        watcher.close();
        synchronized (this) {
            closed = true;
            wanted.release();
            if (grading) {
                thread.interrupt();
            }
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void cutShort(long runStartedAt) {
        if (grading && gradingSince == runStartedAt) {
            thread.interrupt();
        }
    }

    private void serve() {
        while (!closed) {
            wanted.acquireUninterruptibly();
            wanted.drainPermits();
            try {
                checkOnce();
                // A worker that the learner's code used up is replaced now, while they read the result.
                checker.workers().prepare(1);
            } catch (UserError | ToolFault e) {
                listener.accept(new Refused(String.valueOf(e.getMessage())));
            } catch (InterruptedException overtaken) {
                // A newer save or close() cut this run short, and the loop sees to either.
            }
        }
    }

    private void checkOnce() throws InterruptedException {
        if (closed) {
            return;
        }
        listener.accept(new Checking());
        var sources = folder.sources();
        Result result;
        setGrading(true);
        try {
            result = checker.workers().grade(folder.kata(), sources, checker.limits());
        } finally {
            setGrading(false);
        }
        listener.accept(new Graded(checker.record(folder, sources, result)));
    }

    /** Only grading may be interrupted: an interrupt would close the log in the middle of a write. */
    private synchronized void setGrading(boolean now) {
        grading = now;
        gradingSince = System.nanoTime();
        Thread.interrupted();
    }
}
