package grader;

import java.time.Duration;
import java.util.Date;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import timedlock.MemoryBudget;

class TimedLockGrader extends Grader {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration MOMENT = Duration.ofMillis(10);

    /** The budget reads the real clock. Only a lower bound is used, so a slow machine changes no verdict. */
    private static final long PAUSE_MILLIS = 16;

    private final List<Long> waits = new CopyOnWriteArrayList<>();
    /** Whether the next timed wait ends at once, as if all the time that it asked for had passed. */
    private final AtomicBoolean skipsAhead = new AtomicBoolean();

    private final ReentrantLock lock = new ReentrantLock() {
        @Override
        public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
            if (isLocked() && time > 0 && skipsAhead.getAndSet(false)) {
                waits.add(unit.toNanos(time));
                return false;
            }
            return super.tryLock(time, unit);
        }

        @Override
        public Condition newCondition() {
            return new Recording(super.newCondition());
        }
    };

    @Check("reserves")
    void proceedsAsSoonAsItFits() {
        MemoryBudget budget = exhausted();
        var large = reserve("A", budget, 80, HOUR);
        var small = reserve("B", budget, 30, HOUR);
        small.mustWait("nothing is free, so it should wait");
        release(budget, 30).result();
        hasEnded(small, true);
        large.mustWait("there has never been room for it");
        release(budget, 100).result();
        hasEnded(large, true);

        expect.given("20 MB of a budget are free");
        Gate snapshot = snapshot();
        var waiting = reserve("C", budget, 20, HOUR);
        waiting.mustWait("the dashboard holds the lock, so it should wait");
        Actor<?> releasing = release(budget, 5);
        releasing.mustWait("the dashboard holds the lock, so it should wait");
        snapshot.open();
        hasEnded(waiting, true);
        hasEnded(reserve("D", budget, 5, Duration.ZERO), true);
    }

    @Check("gives-up")
    void returnsFalseWhenTheTimeRunsOut() {
        MemoryBudget budget = exhausted();
        returns(reserve("A", budget, 1, Duration.ZERO), false);
        returns(reserve("A", budget, 1, MOMENT), false);
        release(budget, 100).result();

        expect.given("all 100 MB of a budget are free");
        Gate snapshot = snapshot();
        returns(reserve("A", budget, 1, MOMENT), false);
        snapshot.open();
        returns(reserve("B", budget, 100, Duration.ZERO), true);

        expect.given("all 100 MB of a budget are reserved");
        usesItsWholeHour(budget);
        expect.given();
        snapshot();
        usesItsWholeHour(budget);
    }

    @Check("one-deadline")
    void eachWaitGetsOnlyWhatIsLeft() throws InterruptedException {
        MemoryBudget budget = exhausted();
        var a = reserve("A", budget, 80, HOUR);
        for (int round = 1; round <= 2; round++) {
            int before = pause();
            release(budget, 1).result();
            asksForLess(a, before, round);
        }
        release(budget, 98).result();

        expect.given("20 MB of a budget are free");
        Gate snapshot = snapshot();
        waits.clear();
        var b = reserve("B", budget, 80, HOUR);
        int before = pause();
        snapshot.open();
        asksForLess(b, before, 1);
    }

    @Check("always-unlocks")
    void neverKeepsTheLock() {
        MemoryBudget budget = exhausted();
        reserve("A", budget, 1, Duration.ZERO).result();
        isUnlocked();
        givesUp(reserve("B", budget, 1, HOUR));
        isUnlocked();
        expect.that(
                release(budget, 101).failure().orElse(null) instanceof IllegalArgumentException,
                "release(101) should have thrown IllegalArgumentException.");
        isUnlocked();
        release(budget, 100).result();
        returns(reserve("C", budget, 100, Duration.ZERO), true);
        returns(reserve("C", budget, 1, Duration.ZERO), false);
    }

    @Check("interruptible")
    void givesUpWaitingForTheLock() {
        MemoryBudget budget = new MemoryBudget(100, lock);
        snapshot();
        givesUp(reserve("A", budget, 1, HOUR));
    }

    private void usesItsWholeHour(MemoryBudget budget) {
        waits.clear();
        skipsAhead.set(true);
        expect.then("the next wait lasts for as long as it is allowed to");
        var a = reserve("A", budget, 1, HOUR);
        if (a.isDone()) {
            returns(a, false);
            long minutes =
                    Math.round(waits.stream().mapToDouble(Long::doubleValue).sum() / 60e9);
            expect.that(minutes >= 59, a + " gave up after " + minutes + " minutes, before its time had run out.");
        } else {
            a.interrupt();
        }
    }

    private MemoryBudget exhausted() {
        MemoryBudget budget = new MemoryBudget(100, lock);
        expect.given("budget = new MemoryBudget(100, lock)");
        returns(reserve("A", budget, 100, Duration.ZERO), true);
        isUnlocked();
        expect.given("all 100 MB of a budget are reserved");
        return budget;
    }

    private Gate snapshot() {
        Gate gate = threads.gate("takeSnapshot()");
        threads.run("Dashboard", "{ lock(); takeSnapshot(); unlock(); }", () -> {
            lock.lockInterruptibly();
            try {
                gate.pass();
            } finally {
                lock.unlock();
            }
        });
        return gate;
    }

    /** Lets time pass, and returns how many waits have begun so far. */
    private int pause() throws InterruptedException {
        expect.then("some time passes");
        Thread.sleep(PAUSE_MILLIS);
        return waits.size();
    }

    private void asksForLess(Actor<?> actor, int waitsBefore, int pauses) {
        actor.mustWait("it does not fit, and has most of its hour left");
        expect.that(!waits.isEmpty(), actor + " does not wait on a Condition of the supplied lock.");
        long most = HOUR.minusMillis(pauses * PAUSE_MILLIS - PAUSE_MILLIS / 4).toNanos();
        expect.that(
                waits.size() == waitsBefore || waits.get(waits.size() - 1) <= most,
                actor + " now waits for longer than is left of its hour: it has not counted all the time that it has"
                        + " already spent.");
    }

    /** For a call with an hour to spare, whose end the check cannot wait for. */
    private void hasEnded(Actor<Boolean> actor, boolean result) {
        expect.that(actor.isDone(), actor + " goes on waiting, although enough memory is free for it.");
        returns(actor, result);
    }

    private void returns(Actor<Boolean> actor, boolean result) {
        expect.returns(actor.toString(), actor.result(), result);
    }

    private void givesUp(Actor<?> actor) {
        actor.mustWait("should wait");
        actor.interrupt();
        expect.that(actor.isDone(), actor + " goes on waiting, but should have thrown InterruptedException.");
        expect.that(
                actor.failure().orElse(null) instanceof InterruptedException,
                actor + " should have thrown InterruptedException.");
    }

    private void isUnlocked() {
        expect.that(!lock.isLocked(), "The call has ended, but its thread still holds the lock.");
    }

    private Actor<Boolean> reserve(String actor, MemoryBudget budget, int amount, Duration timeout) {
        String time = timeout.equals(HOUR) ? "1 hour" : timeout.toMillis() + " ms";
        String call = "tryReserve(" + amount + ", " + time + ")";
        return threads.call(actor, call, () -> budget.tryReserve(amount, timeout));
    }

    private Actor<?> release(MemoryBudget budget, int amount) {
        return threads.run("R", "release(" + amount + ")", () -> budget.release(amount));
    }

    /** A condition that notes how long each wait is prepared to last, in nanoseconds. */
    private final class Recording implements Condition {
        private final Condition real;

        Recording(Condition real) {
            this.real = real;
        }

        @Override
        @SuppressWarnings("WaitNotInLoop")
        public void await() throws InterruptedException {
            waits.add(Long.MAX_VALUE);
            real.await();
        }

        @Override
        @SuppressWarnings("WaitNotInLoop")
        public void awaitUninterruptibly() {
            waits.add(Long.MAX_VALUE);
            real.awaitUninterruptibly();
        }

        @Override
        @SuppressWarnings("WaitNotInLoop")
        public long awaitNanos(long nanos) throws InterruptedException {
            waits.add(nanos);
            return skipsAhead.getAndSet(false) ? 0 : real.awaitNanos(nanos);
        }

        @Override
        public boolean await(long time, TimeUnit unit) throws InterruptedException {
            return awaitNanos(unit.toNanos(time)) > 0;
        }

        @Override
        @SuppressWarnings("JavaUtilDate")
        public boolean awaitUntil(Date deadline) throws InterruptedException {
            return await(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS);
        }

        @Override
        public void signal() {
            real.signal();
        }

        @Override
        public void signalAll() {
            real.signalAll();
        }
    }
}
