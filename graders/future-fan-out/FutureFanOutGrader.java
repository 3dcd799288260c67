package grader;

import futurefanout.SearchException;
import futurefanout.Shard;
import futurefanout.ShardSearch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import org.junit.jupiter.api.AfterEach;

class FutureFanOutGrader extends Grader {
    private final AtomicInteger started = new AtomicInteger();
    private final List<ExecutorService> pools = new ArrayList<>();

    @AfterEach
    void closePools() {
        pools.forEach(ExecutorService::shutdownNow);
    }

    @Check("keeps-order")
    void answersInShardOrder() {
        Gate first = threads.gate("shard 1");
        Gate second = threads.gate("shard 2");
        expect.given("three shards count 10, 20 and 30; shards 1 and 2 are slow");
        var a = search("A", new ShardSearch(pool(3), List.of(slow(first, 10), slow(second, 20), query -> 30)));
        expect.is("The number of slow shards at work", first.paused() + second.paused(), 2);
        second.open();
        first.open();
        expect.returns(a.toString(), a.result(), List.of(10, 20, 30));

        Gate forA = threads.gate("the shard's count for A");
        Gate forB = threads.gate("the shard's count for B");
        expect.given("two searches overlap on one ShardSearch, whose only shard is slow");
        Shard shard = query -> forA.arrivals() == 0
                ? slow(forA, 10).count(query)
                : slow(forB, 20).count(query);
        ShardSearch shared = new ShardSearch(pool(2), List.of(shard));
        var earlier = search("A", shared);
        var later = search("B", shared);
        forB.open();
        expect.returns(later.toString(), later.result(), List.of(20));
        forA.open();
        expect.returns(earlier.toString(), earlier.result(), List.of(10));

        expect.given("there are no shards");
        var none = search("A", new ShardSearch(pool(1), List.of()));
        expect.returns(none.toString(), none.result(), List.of());
    }

    @Check("fails-fast")
    @SuppressWarnings("ReferenceEquality")
    void reportsAFailureWhileOthersStillWork() {
        for (Throwable cause : List.of(
                new IOException("disk failed"),
                new IllegalStateException("index is closed"),
                new InterruptedException("shard is restarting"),
                new Error("index is corrupt"))) {
            Gate stubborn = threads.gate("shard 1");
            Gate failing = threads.gate("shard 2");
            expect.given("shard 1 is slow, even to stop; shard 2 is about to throw " + expect.describe(cause));
            Shard first = query -> {
                stubborn.pass();
                return 10;
            };
            var a = search("A", new ShardSearch(pool(3), List.of(first, broken(failing, cause), query -> 30)));
            a.mustWait("no shard has failed yet, so it should wait");
            expect.that(a.state() == Actor.State.WAITING, a + " keeps looking, but should rest until a shard ends.");
            failing.open("shard 2 throws, while shard 1 is still at work");
            Throwable thrown = a.failure().orElse(null);
            if (thrown instanceof SearchException) {
                expect.that(thrown.getCause() == cause, "Its getCause() is not the exception that shard 2 threw.");
            } else {
                // An Error may also be passed on as it is.
                expect.that(cause instanceof Error && thrown == cause, a + " should have thrown SearchException.");
            }
            stubborn.open();
        }
    }

    @Check("cancels-on-failure")
    void aFailureStopsTheRestAndNothingElse() {
        Gate failing = threads.gate("shard 1");
        Gate working = threads.gate("a slow shard", 9);
        Gate unrelated = threads.gate("another search's shard");
        ExecutorService pool = pool(4);
        expect.given("the executor has 4 threads, and B's search needs one of them");
        var b = search("B", new ShardSearch(pool, List.of(slow(unrelated, 7))));
        expect.then("A's search has five shards: shard 1 is about to throw, and the others are slow");
        Shard slow = slow(working, 1);
        var a = search(
                "A", new ShardSearch(pool, List.of(broken(failing, new IOException("down")), slow, slow, slow, slow)));
        failing.open("shard 1 throws");
        expect.that(a.failure().isPresent(), a + " should have thrown SearchException.");
        leftNothing(working, pool);
        unrelated.open();
        expect.returns(b.toString(), b.result(), List.of(7));
    }

    @Check("cancels-on-interrupt")
    void anInterruptStopsThemAll() {
        Gate working = threads.gate("a slow shard", 9);
        ExecutorService pool = pool(2);
        expect.given("there are four slow shards, and the executor has 2 threads");
        var a = search("A", new ShardSearch(pool, Collections.nCopies(4, slow(working, 1))));
        a.interrupt();
        expect.that(
                a.failure().orElse(null) instanceof InterruptedException,
                a + " should have thrown InterruptedException.");
        leftNothing(working, pool);
    }

    @Check("cancels-on-refusal")
    void aRefusalStopsThoseSubmitted() {
        Gate working = threads.gate("a slow shard", 9);
        Gate refusing = threads.gate("the third call to the executor");
        var pool = new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, new SynchronousQueue<>(), (task, full) -> {
            refusing.pass();
            throw new RejectedExecutionException("the executor is full");
        });
        pools.add(pool);
        expect.given("there are three slow shards, and the executor accepts only two tasks");
        var a = search("A", new ShardSearch(pool, Collections.nCopies(3, slow(working, 1))));
        refusing.open("the executor refuses the task");
        expect.that(
                a.failure().orElse(null) instanceof RejectedExecutionException,
                a + " should have thrown RejectedExecutionException.");
        leftNothing(working, pool);
    }

    /** A queued shard may start just before it is cancelled, so this asks only that none is at work in the end. */
    private void leftNothing(Gate working, ExecutorService pool) {
        expect.that(!pool.isShutdown(), "The executor has been shut down, for every other search too.");
        expect.that(
                working.paused() == 0,
                "The search has ended, but its shards still keep " + working.paused() + " of the threads busy.");
    }

    private Actor<List<Integer>> search(String actor, ShardSearch search) {
        return threads.call(actor, "search(\"invoice\")", () -> search.search("invoice"));
    }

    private ExecutorService pool(int size) {
        ExecutorService pool =
                Executors.newFixedThreadPool(size, task -> new Thread(task, "pool-" + started.incrementAndGet()));
        pools.add(pool);
        return pool;
    }

    private static Shard slow(Gate gate, int count) {
        return query -> {
            gate.passInterruptibly();
            return query.equals("invoice") ? count : 0;
        };
    }

    private static Shard broken(Gate gate, Throwable cause) {
        return query -> {
            gate.passInterruptibly();
            if (cause instanceof IOException checked) {
                throw checked;
            }
            if (cause instanceof InterruptedException checked) {
                throw checked;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) cause;
        };
    }
}
