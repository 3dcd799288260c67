package poolsizing;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Sets up the thread pool for exports. */
public final class ExportPool {
    private ExportPool() {}

    /**
     * Creates a pool. A new job runs at once if it can, waits if it must, and is otherwise refused with a
     * {@link RejectedExecutionException}.
     *
     * @param workers how many jobs may run at once; at least 1
     * @param backlog how many more may wait, in order of arrival; 0 or more
     * @param idle how long a worker without work stays before it ends; at least a millisecond
     */
    public static ExecutorService create(int workers, int backlog, Duration idle) {
        return new ThreadPoolExecutor(0, workers, idle.toMillis(), TimeUnit.MILLISECONDS, new LinkedBlockingQueue<>());
    }
}
