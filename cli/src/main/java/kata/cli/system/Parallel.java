package kata.cli.system;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs tasks side by side. */
public final class Parallel {
    private static final int MOST_USUAL_JOBS = 8;
    private static final int WIND_DOWN_SECONDS = 10;

    private Parallel() {}

    /** One job per core, up to as many workers as a laptop's memory holds with ease. */
    public static int usualJobs() {
        return Math.min(MOST_USUAL_JOBS, Runtime.getRuntime().availableProcessors());
    }

    /** Hands over each result, in the order of the tasks and on the caller's thread. The first failure stops the rest. */
    public static <T> void run(List<Callable<T>> tasks, int jobs, Consumer<T> results) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, Math.min(jobs, tasks.size())));
        try {
            for (Future<T> future : tasks.stream().map(pool::submit).toList()) {
                results.accept(future.get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InterruptedException stopped) {
                throw stopped;
            }
            throw e.getCause() instanceof RuntimeException failure
                    ? failure
                    : new ToolFault("A job broke off: " + e.getCause(), e);
        } finally {
            pool.shutdownNow();
            pool.awaitTermination(WIND_DOWN_SECONDS, TimeUnit.SECONDS);
        }
    }
}
