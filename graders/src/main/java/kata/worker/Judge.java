package kata.worker;

import java.util.Optional;
import java.util.function.Supplier;
import kata.attempt.Attempt;
import kata.attempt.Traces;
import kata.compile.Wording;
import kata.probe.Blocked;
import kata.probe.Evidence;
import kata.wire.Message;
import kata.wire.Message.Ending;
import kata.wire.Message.Health;
import kata.wire.Message.Outcome;

/** Decides what an exception from a check means, and who is to blame for it. */
final class Judge {
    private Judge() {}

    /**
     * Words the exception.
     *
     * @param control runs the same check on the reference, for when the exception alone does not tell
     */
    static Message judge(Attempt attempt, Throwable thrown, Supplier<Optional<Throwable>> control) {
        Traces traces = attempt.traces();
        for (Throwable link : Traces.chain(thrown)) {
            if (link instanceof Blocked) {
                return new Outcome(Ending.BLOCKED, String.valueOf(link.getMessage()), Health.CLEAN);
            }
            if (link instanceof Evidence) {
                return failed(attempt, Ending.FAILED, String.valueOf(link.getMessage()), Health.CLEAN);
            }
            if (link instanceof VirtualMachineError) {
                // Either error can strike inside the JDK, and leave one of its classes half initialized.
                Health health = link instanceof OutOfMemoryError ? Health.SPENT : Health.TAINTED;
                return failed(attempt, Ending.FAILED, traces.escaped(link), health);
            }
        }
        if (traces.involvesLearner(thrown)) {
            return failed(attempt, Ending.FAILED, traces.escaped(thrown), Health.CLEAN);
        }
        Optional<Throwable> onReference = control.get();
        if (onReference.isPresent()) {
            return new Message.Fault("the check also breaks on the kata's own reference, with " + onReference.get()
                    + graderLine(onReference.get()));
        }
        return unforeseen(attempt, thrown);
    }

    /** The check tripped over something that the learner's code handed it. */
    private static Outcome unforeseen(Attempt attempt, Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        String marker = "because the return value of \"";
        if (thrown instanceof NullPointerException && message.contains(marker)) {
            String call = message.substring(message.indexOf(marker) + marker.length(), message.lastIndexOf('"'));
            return failed(
                    attempt,
                    Ending.FAILED,
                    Wording.simpleNames(call).replace('$', '.') + " returned null.",
                    Health.CLEAN);
        }
        String evidence = thrown instanceof AssertionError
                ? message
                : "Using what your code returned led to " + Traces.headline(thrown);
        return failed(attempt, Ending.FAILED_UNWORDED, evidence, Health.CLEAN);
    }

    static Outcome failed(Attempt attempt, Ending ending, String evidence, Health health) {
        return new Outcome(ending, attempt.story().endingWith(evidence), health);
    }

    private static String graderLine(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().startsWith("grader.")) {
                return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return "";
    }
}
