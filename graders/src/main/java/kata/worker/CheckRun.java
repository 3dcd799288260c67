package kata.worker;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;
import kata.attempt.Attempt;
import kata.attempt.Stalls;
import kata.attempt.Traces;
import kata.wire.Message;
import kata.wire.Message.Ending;
import kata.wire.Message.Health;

/** Runs one check on a thread of its own, and watches it for the ways in which it may never return. */
final class CheckRun {
    private static final int POLL_MILLIS = 25;
    /** Looking for a deadlock loads the management classes, which a quick check should not pay for. */
    private static final int DEADLOCK_AFTER_MILLIS = 200;

    private final Attempt attempt;
    private final Capture capture;
    private final BlockingQueue<Message> ended = new ArrayBlockingQueue<>(1);
    private final Thread thread;

    /**
     * Prepares the run.
     *
     * @param check runs the check in an attempt, and returns what it threw
     * @param control an attempt on the reference
     */
    CheckRun(Attempt attempt, Attempt control, Function<Attempt, Optional<Throwable>> check, Capture capture) {
        this.attempt = attempt;
        this.capture = capture;
        this.thread = new Thread(null, () -> ended.offer(execute(check, control)), "the caller", 1 << 20);
        thread.setDaemon(true);
    }

    /** Runs the check, and calls {@code tick} every so often while it waits. */
    Message run(int limitMillis, Runnable tick) throws InterruptedException {
        long start = System.nanoTime();
        attempt.headroom().keep();
        thread.start();
        while (true) {
            Message message = null;
            try {
                message = ended.poll(POLL_MILLIS, MILLISECONDS);
                long elapsed = NANOSECONDS.toMillis(System.nanoTime() - start);
                tick.run();
                if (capture.flood().length > 0) {
                    return spent("Output flood: your code printed more than 4 MiB in one check (the output limit is"
                            + " 64 KiB), and was stopped" + attempt.traces().lines(capture.flood()));
                }
                if (message != null) {
                    // A thread that called System.exit never ends.
                    if (message instanceof Message.Outcome outcome && outcome.health() != Health.SPENT) {
                        thread.join();
                    }
                    return message;
                }
                Optional<String> deadlock =
                        elapsed > DEADLOCK_AFTER_MILLIS ? attempt.stalls().deadlock() : Optional.empty();
                if (deadlock.isPresent()) {
                    return spent(deadlock.get());
                }
                if (elapsed >= limitMillis) {
                    return spent(timedOut(limitMillis));
                }
            } catch (OutOfMemoryError e) {
                if (message != null) {
                    return message;
                }
                // Released any sooner, the headroom would go to the learner's code, which is about to fail too.
                if (System.nanoTime() - start >= limitMillis * 1_000_000L) {
                    attempt.headroom().release();
                }
            }
        }
    }

    /** Called as the JVM shuts down under a running check. */
    void exiting() {
        String lines = "";
        for (Map.Entry<Thread, StackTraceElement[]> entry :
                Thread.getAllStackTraces().entrySet()) {
            for (StackTraceElement frame : entry.getValue()) {
                if (frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit")) {
                    lines = attempt.traces().lines(entry.getValue());
                }
            }
        }
        ended.offer(spent("Your code called System.exit, which ends the whole program, this check included" + lines));
    }

    private Message execute(Function<Attempt, Optional<Throwable>> check, Attempt control) {
        try {
            Optional<Throwable> thrown;
            try {
                thrown = check.apply(attempt);
            } catch (OutOfMemoryError e) {
                attempt.headroom().release();
                thrown = Optional.of(e);
            }
            Message message = thrown.isEmpty()
                    ? new Message.Outcome(Ending.PASSED, "", Health.CLEAN)
                    : Judge.judge(attempt, thrown.get(), () -> check.apply(control));
            attempt.cleanUp();
            control.cleanUp();
            return message;
        } catch (RuntimeException | Error e) {
            attempt.headroom().release();
            // Wording an exception calls its methods, and a learner may have written those.
            return e instanceof VirtualMachineError || attempt.traces().involvesLearner(e)
                    ? spent(attempt.traces().escaped(e))
                    : new Message.Fault(e.toString());
        }
    }

    private String timedOut(int limitMillis) {
        Traces traces = attempt.traces();
        Stalls stalls = attempt.stalls();
        StackTraceElement[] stack = thread.getStackTrace();
        String limit =
                String.format(Locale.ROOT, "%.1f s", limitMillis / 1000.0).replace(".0", "");
        String start = "Timed out: " + (traces.line(stack).isEmpty() ? "the check" : traces.entry(stack))
                + " had not finished at the time limit of " + limit + ".";
        if (traces.line(stack).isEmpty()) {
            return start + stalls.othersInLearnerCode(thread, stalls::activity);
        }
        String doing = thread.getState() == Thread.State.RUNNABLE
                ? " It was still running, as in an endless loop,"
                : " It " + stalls.activity(thread) + ".";
        return start + doing + traces.lines(stack) + stalls.othersInLearnerCode(thread, stalls::activity);
    }

    private Message spent(String evidence) {
        return Judge.failed(attempt, Ending.FAILED, evidence, Health.SPENT);
    }
}
