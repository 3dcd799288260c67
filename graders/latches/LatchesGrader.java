package grader;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;
import latches.Burst;
import latches.Session;
import org.junit.jupiter.api.AfterEach;

class LatchesGrader extends Grader {
    private final AtomicInteger started = new AtomicInteger();
    private final List<String> sent = new CopyOnWriteArrayList<>();
    private final ExecutorService pool = Executors.newFixedThreadPool(8, task -> {
        Thread thread = new Thread(task, "pool-" + started.incrementAndGet());
        thread.setUncaughtExceptionHandler((dying, thrown) -> {});
        return thread;
    });

    /** What a session does in one of its methods. */
    private interface Step {
        void take() throws IOException;
    }

    @AfterEach
    void closePool() {
        pool.shutdownNow();
    }

    @Check("starts-together")
    void nobodySendsEarlyOrAlone() {
        Gate first = threads.gate("s1.connect()");
        Gate second = threads.gate("s2.connect()");
        Gate third = threads.gate("s3.connect()");
        Gate sending = threads.gate("send()", 3);
        expect.given("the sessions s1, s2 and s3 are slow to connect");
        fire(
                new Burst(pool),
                session("s1", first::pass, sending::pass),
                session("s2", second::pass, sending::pass),
                session("s3", third::pass, sending::pass));
        expect.is("The number of sessions that are connecting", first.paused() + second.paused() + third.paused(), 3);
        for (Gate gate : List.of(first, third)) {
            gate.open();
            noneHasSent("s2");
        }
        second.open();
        expect.is("The number of sessions that are sending", sending.paused(), 3);
    }

    @Check("waits-for-all")
    void returnsTheCountOnceAllAreDone() {
        Burst burst = new Burst(pool);
        for (String round : List.of("a new Burst", "a Burst that has been fired before")) {
            sent.clear();
            Gate connecting = threads.gate("s1.connect()");
            Gate sending = threads.gate("s2.send()");
            expect.given(round + " gets two sessions: s1 is slow to connect, and s2 is slow to send");
            var a = fire(burst, session("s1", connecting::pass, () -> {}), session("s2", () -> {}, sending::pass));
            noneHasSent("s1");
            connecting.open();
            a.mustWait("s2 has not finished sending");
            sending.open();
            expect.returns(a.toString(), a.result(), 2);
        }
        expect.given("there are no sessions");
        var none = fire(burst);
        expect.returns(none.toString(), none.result(), 0);
        expect.given();
        new Sharing(syntax).tasksUpdateAtomically();
    }

    @Check("survives-failure")
    void goesOnWithoutAFailedSession() {
        survives("IOException", () -> {
            throw new IOException("connection refused");
        });
        survives("IllegalStateException", () -> {
            throw new IllegalStateException("no such account");
        });
    }

    @Check("interruptible")
    void givesUpWhenInterrupted() {
        Gate connecting = threads.gate("s1.connect()");
        expect.given("the session s1 is slow to connect");
        var a = fire(new Burst(pool), session("s1", connecting::pass, () -> {}));
        a.interrupt();
        expect.that(
                a.failure().orElse(null) instanceof InterruptedException,
                a + " should have thrown InterruptedException.");
    }

    @Check("no-wait-notify")
    void leavesMonitorSignalsAlone() {
        syntax.forbid(
                syntax.calls("java.lang.Object", "wait", "notify", "notifyAll"),
                "These lines still coordinate the threads by hand:");
        String polling = "These lines pass the time, instead of waiting to be woken:";
        syntax.forbid(syntax.calls("java.lang.Thread", "sleep", "yield", "onSpinWait"), polling);
        syntax.forbid(syntax.calls("java.util.concurrent.TimeUnit", "sleep"), polling);
        syntax.forbid(syntax.calls("java.util.concurrent.locks.LockSupport", "parkNanos", "parkUntil"), polling);

        Gate connecting = threads.gate("s1.connect()");
        expect.given("of the sessions s1 and s2, s1 is slow to connect");
        var a = fire(new Burst(pool), session("s1", connecting::pass, () -> {}), session("s2", () -> {}, () -> {}));
        expect.that(a.state() != Actor.State.SPINNING, a + " keeps the processor busy while it waits.");
        for (Thread thread : threads.others()) {
            String activity = threads.activity(thread);
            expect.that(!activity.startsWith("keeps the processor busy"), "The thread of s2 " + activity + ".");
        }
    }

    private void survives(String exception, Step failing) {
        for (boolean early : new boolean[] {true, false}) {
            sent.clear();
            // The sessions take each step in turn, so that code with a data race still gets one result on every run.
            Gate connecting2 = threads.gate("s2.connect()");
            Gate connecting3 = threads.gate("s3.connect()");
            Gate sending2 = threads.gate("s2.send()");
            Gate sending3 = threads.gate("s3.send()");
            expect.given("s1." + (early ? "connect" : "send") + "() throws " + exception + "; s2 and s3 are slow");
            var a = fire(
                    new Burst(pool),
                    early ? session("s1", failing, () -> {}) : session("s1", () -> {}, failing),
                    session("s2", connecting2::pass, sending2::pass),
                    session("s3", connecting3::pass, sending3::pass));
            connecting3.open();
            noneHasSent("s2");
            connecting2.open();
            sending2.open();
            a.mustWait("s3 has not finished sending");
            sending3.open();
            expect.returns(a.toString(), a.result(), 2);
            expect.is(
                    "The list of sessions whose send() was called",
                    sent.stream().sorted().toList(),
                    early ? List.of("s2", "s3") : List.of("s1", "s2", "s3"));
        }
    }

    private void noneHasSent(String slow) {
        expect.that(sent.isEmpty(), "A session has begun to send, although " + slow + " is still connecting.");
    }

    private Actor<Integer> fire(Burst burst, Session... sessions) {
        return threads.call("A", "fire(sessions)", () -> burst.fire(List.of(sessions)));
    }

    private Session session(String name, Step connect, Step send) {
        return new Session() {
            @Override
            public void connect() throws IOException {
                connect.take();
            }

            @Override
            public void send() throws IOException {
                sent.add(name);
                send.take();
            }
        };
    }
}
