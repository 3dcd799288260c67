package grader;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;
import permitpool.Browser;
import permitpool.BrowserPool;

class PermitPoolGrader extends Grader {
    private final Sharing sharing = new Sharing(syntax);
    private final AtomicInteger quits = new AtomicInteger();

    @Check("limits")
    void waitsUntilABrowserHasQuit() {
        Gate quitting = threads.gate("browser.quit()");
        Browser browser = browser(quitting::pass);
        expect.given("pool = new BrowserPool(2, launcher)");
        AtomicInteger launches = new AtomicInteger();
        BrowserPool pool = new BrowserPool(2, () -> {
            launches.incrementAndGet();
            return browser;
        });
        var first = threads.call("A", "lease()", pool::lease).result();
        expect.that(browser.equals(first.browser()), "The lease's browser() is not the one that was launched.");
        threads.call("B", "lease()", pool::lease).result();
        var c = threads.call("C", "lease()", pool::lease);
        c.mustWait("two browsers are running, so it should wait");
        threads.run("A", "close()", first::close);
        c.mustWait("A's browser has not finished quitting");
        expect.is("The number of browsers launched", launches.get(), 2);
        quitting.open();
        c.result();
        hasRoomFor(0, pool);
        expect.given();
        sharing.testsBeforeWaiting();
    }

    @Check("survives-interrupt")
    void anInterruptAddsNoPlace() {
        expect.given("pool = new BrowserPool(1, launcher)");
        BrowserPool pool = new BrowserPool(1, () -> browser(() -> {}));
        var lease = threads.call("A", "lease()", pool::lease).result();
        var b = threads.call("B", "lease()", pool::lease);
        b.mustWait("the pool is full, so it should wait");
        b.interrupt();
        expect.that(
                b.failure().orElse(null) instanceof InterruptedException,
                b + " should have thrown InterruptedException.");
        threads.run("A", "close()", lease::close).result();
        hasRoomFor(1, pool);
    }

    @Check("survives-failure")
    void aFailureLosesNoPlace() {
        for (Exception failure : List.of(new IOException("no display"), new IllegalStateException("crashed"))) {
            expect.given("pool = new BrowserPool(1, launcher), whose first launch() throws");
            AtomicBoolean failed = new AtomicBoolean();
            BrowserPool pool = new BrowserPool(1, () -> {
                if (failed.getAndSet(true)) {
                    return browser(() -> {});
                }
                if (failure instanceof IOException checked) {
                    throw checked;
                }
                throw (RuntimeException) failure;
            });
            passesOn(threads.call("A", "lease()", pool::lease), failure);
            hasRoomFor(1, pool);
        }

        expect.given("pool = new BrowserPool(1, launcher), whose browsers throw from quit()");
        RuntimeException crash = new IllegalStateException("crashed");
        BrowserPool pool = new BrowserPool(
                1,
                () -> browser(() -> {
                    throw crash;
                }));
        var lease = threads.call("A", "lease()", pool::lease).result();
        passesOn(threads.run("A", "close()", lease::close), crash);
        hasRoomFor(1, pool);
    }

    @Check("closes-once")
    void aSecondCloseDoesNothing() {
        for (String second : List.of("afterwards", "meanwhile", "after a failure")) {
            quits.set(0);
            Gate quitting = threads.gate("browser.quit()", second.equals("meanwhile") ? 1 : 0);
            expect.given("pool = new BrowserPool(2, launcher), and X holds one lease throughout");
            BrowserPool pool = new BrowserPool(
                    2,
                    () -> browser(() -> {
                        quitting.pass();
                        if (second.equals("after a failure")) {
                            throw new IllegalStateException("crashed");
                        }
                    }));
            threads.call("X", "lease()", pool::lease).result();
            var lease = threads.call("A", "lease()", pool::lease).result();
            threads.run("A", "close()", lease::close);
            Actor<?> b = threads.run("B", "close() on A's lease", lease::close);
            quitting.open();
            expect.is("The number of calls to quit()", quits.get(), 1);
            b.result();
            hasRoomFor(1, pool);
        }
        expect.given();
        sharing.flagsAtomically("permitpool.BrowserPool.Lease");
        sharing.countsAtomically("permitpool.BrowserPool.Lease");
    }

    private void hasRoomFor(int places, BrowserPool pool) {
        for (int i = 0; i < places; i++) {
            var next = threads.call("C", "lease()", pool::lease);
            expect.that(next.isDone(), next + " waits, although the pool should have a free place.");
            next.result();
        }
        threads.call("D", "lease()", pool::lease).mustWait("that is one browser more than the limit");
    }

    private void passesOn(Actor<?> actor, Exception failure) {
        expect.that(
                failure.equals(actor.failure().orElse(null)),
                actor + " should have passed on the " + failure.getClass().getSimpleName() + ".");
    }

    private Browser browser(Runnable whileQuitting) {
        return new Browser() {
            @Override
            public byte[] print(String url) {
                return new byte[0];
            }

            @Override
            public void quit() {
                quits.incrementAndGet();
                whileQuitting.run();
            }
        };
    }
}
