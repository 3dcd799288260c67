package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static final String COUNTER = """
            public class Counter {
                private int n;
                public %s int next(Runnable audit) {
                    int seen = n; audit.run(); n = seen + 1; return n;
                }
            }""";
    private static final String RACE = """
            Counter counter = new Counter();
            Gate gate = threads.gate("audit.run()");
            var a = threads.call("A", "next()", () -> counter.next(gate::pass));
            var b = threads.call("B", "next()", () -> counter.next(gate::pass));
            gate.open();
            expect.that(!a.result().equals(b.result()), "Both got " + a.result() + ".");""";

    @Test
    void forcesALostUpdateAndTellsItStepByStep() {
        assertThat(Trial.on(COUNTER.formatted("")).fails(RACE)).isEqualTo("""
                After these steps:
                    A calls next()
                    A is held up inside audit.run(), called at Counter.java:4
                    B calls next()
                    B's next() returns 1
                    audit.run() returns
                    A's next() returns 1
                Both got 1.""");
    }

    @Test
    void passesALockedCounter() {
        Trial.on(COUNTER.formatted("synchronized")).passes(RACE);
    }

    @Test
    void tellsWaitingFromSpinningAndSleeping() {
        Trial.on("""
                public class Flag {
                    public volatile boolean up;
                    public void spin() { while (!up) { Thread.onSpinWait(); } }
                    public void poll() throws Exception { while (!up) { Thread.sleep(1); } }
                    public synchronized void await() throws Exception { wait(); }
                }""").passes("""
                Flag flag = new Flag();
                var waiter = threads.run("C", "await()", flag::await);
                expect.is("await", waiter.state(), Actor.State.WAITING);
                waiter.interrupt();
                expect.that(waiter.failure().get() instanceof InterruptedException, "not interrupted");
                expect.is("poll", threads.run("B", "poll()", flag::poll).state(), Actor.State.TIMED_WAITING);
                var spinner = threads.run("A", "spin()", flag::spin);
                expect.is("spin", spinner.state(), Actor.State.SPINNING);
                flag.up = true;
                spinner.result();""");
    }

    @Test
    void aWaitThatNobodyCanEndFailsWithoutATimeOut() {
        assertThat(Trial.on("public class Door { public synchronized void enter() throws Exception { wait(); } }")
                        .fails("threads.run(\"A\", \"enter()\", new Door()::enter).result();"))
                .endsWith("A's enter() never finishes: it waits at Door.java:1 for a signal (Door).");
    }

    @Test
    void aWaitInsideACollaboratorNamesTheCall() {
        assertThat(Trial.on(
                                "public class Door { public void enter(AutoCloseable bell) throws Exception { bell.close(); } }")
                        .fails("""
                                AutoCloseable bell = new AutoCloseable() {
                                    public void close() { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }
                                };
                                threads.run("A", "enter()", () -> new Door().enter(bell)).result();"""))
                .endsWith("A's enter() never finishes: it waits at Door.java:1 for close() to return.");
    }
}
