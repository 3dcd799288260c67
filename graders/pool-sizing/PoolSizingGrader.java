package grader;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import org.junit.jupiter.api.AfterEach;
import poolsizing.ExportPool;

class PoolSizingGrader extends Grader {
    private static final Duration HOUR = Duration.ofHours(1);

    private final List<ExecutorService> pools = new ArrayList<>();
    private final List<Integer> started = new CopyOnWriteArrayList<>();
    private final List<Integer> refused = new CopyOnWriteArrayList<>();
    private final List<RuntimeException> surprises = new CopyOnWriteArrayList<>();
    private final Set<Thread> workers = ConcurrentHashMap.newKeySet();

    @AfterEach
    void closePools() {
        pools.forEach(ExecutorService::shutdownNow);
    }

    @Check("runs-first")
    void usesEveryWorkerBeforeTheQueue() {
        for (int size : List.of(3, 5)) {
            offer(size, 2, size + 1);
            expect.is("The list of running jobs", started, upTo(size));
        }
    }

    @Check("queues-in-order")
    void runsTheBacklogOldestFirst() {
        offer(1, 3, 5).open("the jobs are allowed to end");
        expect.is(
                "The order in which jobs 1 to 4 ran",
                started.stream().filter(job -> job <= 4).toList(),
                upTo(4));
    }

    @Check("refuses-the-rest")
    void refusesWhatDoesNotFit() {
        refusesTheLastTwo(2, 3);
        refusesTheLastTwo(3, 1);
    }

    @Check("no-backlog")
    void queuesNothingWithoutABacklog() {
        refusesTheLastTwo(2, 0);
    }

    @Check("retires-idle")
    void keepsWorkersForTheIdleTimeOnly() throws InterruptedException {
        ExecutorService patient = pool(1, 1, HOUR);
        expect.given("pool = ExportPool.create(1, 1, 1 hour)", "one job runs and ends");
        submit(patient, 1, () -> {});
        if (patient instanceof ThreadPoolExecutor standard) {
            expect.is(
                    "The time for which it keeps an idle worker, in ms,",
                    standard.getKeepAliveTime(TimeUnit.MILLISECONDS),
                    HOUR.toMillis());
        } else {
            expect.then("a moment passes");
            awaitRetirement(1);
        }
        expect.that(workers.stream().allMatch(Thread::isAlive), "The worker has already ended.");
        submit(patient, 2, () -> {});
        expect.is("The number of threads that ran the two jobs", workers.size(), 1);

        ExecutorService hasty = pool(2, 1, Duration.ofMillis(5));
        Gate busy = threads.gate("the export", 2);
        submit(hasty, 1, busy::pass);
        submit(hasty, 2, busy::pass);
        busy.open();
        expect.given("pool = ExportPool.create(2, 1, 5 ms)", "two jobs run and end", "far more than 5 ms pass");
        awaitRetirement(10);
        expect.is(
                "The number of workers left",
                workers.stream().filter(Thread::isAlive).count(),
                0);
        submit(hasty, 3, () -> {});
        expect.that(started.contains(3), "Job 3 does not run.");
    }

    /** settle() waits for a worker that is due to wake but has no processor, so a slow machine changes nothing. */
    private void awaitRetirement(int looks) throws InterruptedException {
        for (Thread worker : workers) {
            for (int look = 0; look < looks && worker.isAlive(); look++) {
                worker.join(15);
                threads.settle();
            }
        }
    }

    private void refusesTheLastTwo(int size, int backlog) {
        int room = size + backlog;
        Gate busy = offer(size, backlog, room + 2);
        expect.is("The list of refused jobs", refused, List.of(room + 1, room + 2));
        busy.open("the jobs are allowed to end");
        expect.is("The list of jobs that ran", started.stream().sorted().toList(), upTo(room));
        submit(pools.get(pools.size() - 1), room + 3, () -> {});
        expect.that(started.contains(room + 3), "The pool is idle again, but does not run the new job.");
    }

    /** Submits slow jobs to a new pool, one by one. They end when the gate is opened. */
    private Gate offer(int size, int backlog, int jobs) {
        ExecutorService pool = pool(size, backlog, HOUR);
        String creation = "pool = ExportPool.create(" + size + ", " + backlog + ", 1 hour)";
        Gate busy = threads.gate("each job", jobs);
        for (int job = 1; job <= jobs; job++) {
            expect.given(creation, "slow jobs are submitted, one by one, up to job " + job);
            submit(pool, job, busy::pass);
        }
        expect.given(creation, "the slow jobs 1 to " + jobs + " are submitted, one by one");
        return busy;
    }

    private void submit(ExecutorService pool, int job, Runnable work) {
        Runnable export = () -> {
            started.add(job);
            workers.add(Thread.currentThread());
            // A job that is run by its caller must not keep that caller from reporting it.
            if (!Thread.currentThread().getName().equals("Web")) {
                work.run();
            }
        };
        Actor<?> caller = threads.run("Web", "pool.execute(job " + job + ")", () -> {
            try {
                pool.execute(export);
            } catch (RejectedExecutionException e) {
                refused.add(job);
            } catch (RuntimeException e) {
                surprises.add(e);
            }
        });
        expect.that(!workers.contains(caller.thread()), "Job " + job + " ran on the thread that submitted it.");
        expect.that(caller.isDone(), caller + " waits, but should accept or refuse the job at once.");
        expect.that(surprises.isEmpty(), () -> caller + " threw " + expect.describe(surprises.get(0)));
    }

    private ExecutorService pool(int size, int backlog, Duration idle) {
        started.clear();
        refused.clear();
        workers.clear();
        expect.given();
        ExecutorService pool = expect.succeeds(
                "ExportPool.create(" + size + ", " + backlog + ", idle)", () -> ExportPool.create(size, backlog, idle));
        pools.add(expect.notNull("ExportPool.create", pool));
        return pool;
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }
}
