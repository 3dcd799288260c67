package poolsizing;

import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

public final class ExportPool {
    private ExportPool() {}

    public static ThreadPoolExecutor create(int workers, int backlog, Duration idle) {
        Semaphore places = new Semaphore(workers + backlog);
        var pool =
                new ThreadPoolExecutor(
                        workers, workers, idle.toNanos(), TimeUnit.NANOSECONDS, new LinkedBlockingQueue<>()) {
                    @Override
                    public void execute(Runnable job) {
                        if (!places.tryAcquire()) {
                            throw new RejectedExecutionException("Too many exports");
                        }
                        super.execute(job);
                    }

                    @Override
                    protected void afterExecute(Runnable job, Throwable thrown) {
                        places.release();
                    }
                };
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }
}
