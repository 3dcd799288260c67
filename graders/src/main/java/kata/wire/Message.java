package kata.wire;

import java.util.List;

/** The command sends {@link Load} and then one {@link Run} per check; the worker answers each. */
public sealed interface Message {
    /** Compile these sources and fit this grader to them. The answer is {@link Loaded}. */
    @SuppressWarnings("ArrayRecordComponent") // In transit only: never compared or shared.
    record Load(byte[] bundle, List<Source> sources) implements Message {}

    /**
     * The sources compiled when there are no problems.
     *
     * @param haltSites where the code calls {@code Runtime.halt}, which leaves no chance to say so afterwards
     */
    record Loaded(List<Problem> problems, List<String> haltSites) implements Message {}

    /** Run one check. The answer is any number of {@link Printed}, then an {@link Outcome}. */
    record Run(String check, int limitMillis) implements Message {}

    /** Text that the learner's code printed. */
    record Printed(String text) implements Message {}

    /** How a check ended, and what state it left the worker in. */
    record Outcome(Ending ending, String evidence, Health health) implements Message {}

    /** The worker or the grader broke; the learner is not to blame. */
    record Fault(String reason) implements Message {}

    /** How a check ended. */
    enum Ending {
        PASSED,
        FAILED,
        /** Failed in a way that the grader's author did not foresee, so the evidence is poor. */
        FAILED_UNWORDED,
        BLOCKED
    }

    /** What a worker is still good for. */
    enum Health {
        CLEAN,
        /** Can finish this run, but something may be left behind, so it must not take another. */
        TAINTED,
        /** Cannot run another check. */
        SPENT
    }
}
