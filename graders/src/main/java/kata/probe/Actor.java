package kata.probe;

import java.util.Optional;
import java.util.concurrent.Callable;
import kata.attempt.Traces;
import org.jspecify.annotations.Nullable;

/** A named thread that makes one call into the learner's code. */
public final class Actor<T> {
    /** Where an actor has come to rest. */
    public enum State {
        /** Its call has returned or thrown. */
        DONE,
        /** It is at one of the grader's gates. */
        PAUSED,
        /** It waits, without a time limit, for a lock or a signal. */
        WAITING,
        /** It sleeps, or waits with a time limit. */
        TIMED_WAITING,
        /** It keeps using the processor without finishing. */
        SPINNING
    }

    private final Threads threads;
    private final String call;
    private final Thread thread;
    private volatile @Nullable T value;
    private volatile @Nullable Throwable thrown;
    private volatile boolean interruptedAtEnd;
    private volatile boolean done;

    Actor(Threads threads, String name, String call, Callable<T> body) {
        this.threads = threads;
        this.call = call;
        this.thread = new Thread(() -> act(body), name);
        thread.setDaemon(true);
    }

    public State state() {
        return done ? State.DONE : threads.stateOf(thread);
    }

    public boolean isDone() {
        return done;
    }

    public Thread thread() {
        return thread;
    }

    /** Waits for the call to end, and returns its value. Fails when it throws, or can never end. */
    public @Nullable T result() {
        Optional<Throwable> failure = failure();
        if (failure.isPresent()) {
            throw new Evidence(this + " threw " + threads.describe(failure.get()));
        }
        return value;
    }

    /** Waits for the call to end, and returns what it threw. Fails when it can never end. */
    public Optional<Throwable> failure() {
        threads.finish(this);
        Optional<Throwable> failure = Optional.ofNullable(thrown);
        failure.ifPresent(Expect::rethrowVerdict);
        return failure;
    }

    /** Fails, saying how the call ended, when it has. The promise follows "but", as in "should wait for an item". */
    public void mustWait(String promise) {
        if (done) {
            throw new Evidence(this + " " + ending(false) + ", but " + promise + ".");
        }
    }

    /** Interrupts the thread, and returns once the threads have come to rest. */
    public void interrupt() {
        threads.tell(thread.getName() + " is interrupted");
        thread.interrupt();
        threads.settle();
    }

    /** Waits for the call to end, and tells whether the thread's interrupt flag was set at that moment. */
    public boolean endedInterrupted() {
        threads.finish(this);
        return interruptedAtEnd;
    }

    /** As in "A's take()". */
    @Override
    public String toString() {
        return thread.getName() + "'s " + call;
    }

    String ending(boolean present) {
        Throwable failure = thrown;
        if (failure instanceof Evidence || failure instanceof Blocked) {
            return (present ? "is" : "was") + " stopped by the check";
        }
        if (failure != null) {
            return (present ? "throws " : "threw ") + Traces.headline(failure);
        }
        // Showing one of the learner's objects would run their code on the check's thread, where it might block.
        T result = value;
        boolean plain = result instanceof String
                || result instanceof Number
                || result instanceof Boolean
                || result instanceof Enum;
        return (present ? "returns" : "returned") + (plain ? " " + Values.show(result) : "");
    }

    private void act(Callable<T> body) {
        try {
            value = body.call();
        } catch (OutOfMemoryError full) {
            threads.headroom().release();
            thrown = full;
        } catch (Throwable e) {
            thrown = e;
        }
        interruptedAtEnd = Thread.currentThread().isInterrupted();
        done = true;
    }
}
