package kata.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import kata.attempt.Attempt;
import kata.attempt.Headroom;
import org.jspecify.annotations.Nullable;

/**
 * Forces an interleaving. Each step returns only when every thread has finished, paused at a {@link Gate} or is
 * waiting, so the same steps happen in the same order on every run. They are told to the learner as they happen.
 * Drive it from the check's own thread, and make any call that might block through an {@link Actor}.
 */
public final class Threads {
    private static final int SPINS_BEFORE_GIVING_UP = 4;

    private final Attempt attempt;
    private final Thread checkThread = Thread.currentThread();
    private final List<Gate> gates = new CopyOnWriteArrayList<>();
    private final List<Actor<?>> actors = new ArrayList<>();
    private final Map<Actor<?>, String> told = new HashMap<>();
    private @Nullable Quiet quiet;

    Threads(Attempt attempt) {
        this.attempt = attempt;
        attempt.afterwards(this::dismiss);
    }

    /** A gate that pauses the first thread to reach it. The place is a call, as in {@code "store.read()"}. */
    public Gate gate(String place) {
        return gate(place, 1);
    }

    /** A gate that pauses the first so many arrivals. */
    public Gate gate(String place, int pauses) {
        Gate gate = new Gate(this, place, pauses);
        gates.add(gate);
        return gate;
    }

    /** Has a new thread, named as in "A", make a call that has a result. Returns once all have come to rest. */
    public <T> Actor<T> call(String name, String call, Callable<T> body) {
        Actor<T> actor = new Actor<>(this, name, call, body);
        actors.add(actor);
        tell(name + " calls " + call);
        actor.thread().start();
        settle();
        return actor;
    }

    /** Like {@link #call}, for a call without a result. */
    public Actor<?> run(String name, String call, Action body) {
        return call(name, call, () -> {
            body.run();
            return Optional.empty();
        });
    }

    /** Waits until every thread has come to rest, the learner's own too. Needed after waking one by other means. */
    public void settle() {
        quiet().await();
        Optional<String> deadlock = attempt.stalls().deadlock();
        for (Actor<?> actor : actors) {
            String now = actor.isDone()
                    ? actor + " " + actor.ending(true)
                    : actor.thread().getName() + " " + activity(actor.thread());
            if (!now.equals(told.put(actor, now)) && (deadlock.isEmpty() || actor.isDone())) {
                tell(now);
            }
        }
        if (deadlock.isPresent()) {
            throw new Evidence(deadlock.get());
        }
    }

    /** The live threads that are not actors: those that the learner's code, or a pool, started. */
    public List<Thread> others() {
        List<Thread> others = attempt.stalls().others();
        actors.forEach(actor -> others.remove(actor.thread()));
        return others;
    }

    /** What a thread is doing, to follow its name: "waits at Pool.java:20 for a lock (Pool) that A holds". */
    public String activity(Thread thread) {
        String line = attempt.traces().line(thread.getStackTrace());
        for (Gate gate : gates) {
            if (gate.holds(thread)) {
                return "is held up inside " + gate.place() + (line.isEmpty() ? "" : ", called at " + line);
            }
        }
        return stateOf(thread) == Actor.State.SPINNING
                ? "keeps the processor busy" + (line.isEmpty() ? "" : " at " + line)
                : attempt.stalls().activity(thread);
    }

    Actor.State stateOf(Thread thread) {
        if (gates.stream().anyMatch(gate -> gate.holds(thread))) {
            return Actor.State.PAUSED;
        }
        if (quiet().stateAtRest(thread) == Thread.State.TIMED_WAITING) {
            return Actor.State.TIMED_WAITING;
        }
        return quiet().restless().contains(thread) ? Actor.State.SPINNING : Actor.State.WAITING;
    }

    void finish(Actor<?> actor) {
        int spins = 0;
        int stuck = 0;
        while (!actor.isDone()) {
            settle();
            spins += quiet().restless().isEmpty() ? 0 : 1;
            stuck = quiet().isStuck() ? stuck + 1 : 0;
            if (!actor.isDone() && (stuck > 2 || spins > SPINS_BEFORE_GIVING_UP)) {
                throw new Evidence(actor + " never finishes: it " + activity(actor.thread()) + "."
                        + attempt.stalls().othersInLearnerCode(actor.thread(), this::activity));
            }
            LockSupport.parkNanos(1_000_000);
        }
        settle();
    }

    Headroom headroom() {
        return attempt.headroom();
    }

    void tell(String step) {
        attempt.story().add(step);
    }

    String describe(Throwable thrown) {
        return attempt.traces().describe(thrown);
    }

    boolean isCheckThread() {
        return Thread.currentThread().equals(checkThread);
    }

    private Quiet quiet() {
        if (quiet == null) {
            quiet = new Quiet(attempt.stalls());
        }
        return quiet;
    }

    /** Lets the check's threads end, so that the worker can be used again. */
    private void dismiss() {
        gates.forEach(Gate::release);
        actors.forEach(actor -> actor.thread().interrupt());
        if (quiet != null) {
            quiet.await();
        }
    }
}
