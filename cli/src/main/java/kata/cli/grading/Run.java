package kata.cli.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Kata;
import kata.cli.system.ToolFault;
import kata.wire.Message;
import kata.wire.Message.Ending;
import kata.wire.Message.Health;
import kata.wire.Problem;
import kata.wire.Source;
import org.jspecify.annotations.Nullable;

/** Takes one answer through a kata's checks, and replaces the worker whenever a check has used it up. */
final class Run {
    private static final int KEPT_OUTPUT_BYTES = 64 << 10;
    private static final String CUT = "\n[Cut here: the output limit is 64 KiB.]\n";
    /** How long past a check's limit the worker has, to say where the code was stuck. */
    private static final int GRACE_MILLIS = 700;
    /** How long a worker's death is given to turn out to be a Ctrl-C, which reaches it and this JVM together. */
    private static final int SIGNAL_MILLIS = 100;

    private final Workers workers;
    private final Kata kata;
    private final List<Source> sources;
    private final Limits limits;
    private final long start = System.nanoTime();
    private final List<CheckResult> results = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();

    private @Nullable WorkerProcess worker;
    private List<String> haltSites = List.of();
    private boolean clean;
    private boolean oneHasHung;

    Run(Workers workers, Kata kata, List<Source> sources, Limits limits) {
        this.workers = workers;
        this.kata = kata;
        this.sources = sources;
        this.limits = limits;
    }

    Result grade() throws InterruptedException {
        try {
            for (Check check : kata.checks()) {
                WorkerProcess current = worker;
                if (current == null) {
                    current = workers.take();
                    worker = current;
                    List<Problem> problems = load(current);
                    if (!problems.isEmpty()) {
                        return finish(Status.COMPILE_ERROR, "Waits for the code to compile.", problems, "");
                    }
                }
                results.add(run(current, check));
            }
            boolean passed = true;
            for (CheckResult result : results) {
                passed &= result.passed() || result.check().stretch();
            }
            return finish(passed ? Status.PASSED : Status.FAILED, "", List.of(), "");
        } catch (TimeoutException e) {
            clean = false;
            String reason =
                    "Did not run: the time limit of " + limits.runMillis() / 1000 + " s for a whole run was used up.";
            boolean onlyStretchLeft =
                    kata.checks().stream().skip(results.size()).allMatch(Check::stretch);
            boolean passed = onlyStretchLeft
                    && results.stream()
                            .allMatch(
                                    result -> result.passed() || result.check().stretch());
            return finish(passed ? Status.PASSED : Status.FAILED, reason, List.of(), "");
        } catch (ToolFault e) {
            clean = false;
            results.clear();
            return finish(
                    Status.ERROR,
                    "Did not run, through a fault of the tool or the grader.",
                    List.of(),
                    String.valueOf(e.getMessage()));
        } finally {
            release();
        }
    }

    private List<Problem> load(WorkerProcess current) throws InterruptedException, TimeoutException {
        clean = false;
        current.send(new Message.Load(kata.bundle(), sources), limits.remaining(elapsed()));
        Optional<Message> reply = current.receive(limits.remaining(elapsed()));
        if (reply.orElse(null) instanceof Message.Loaded loaded) {
            haltSites = loaded.haltSites();
            clean = true;
            return loaded.problems();
        }
        if (reply.orElse(null) instanceof Message.Fault fault) {
            throw new ToolFault("The worker could not load " + kata.id() + ": " + fault.reason());
        }
        requireNoSignal();
        throw new ToolFault(("The worker JVM ended before it had compiled anything. " + current.console()).strip());
    }

    private CheckResult run(WorkerProcess current, Check check) throws InterruptedException, TimeoutException {
        int limit = limits.forCheck(elapsed(), kata.checks().size() - results.size(), oneHasHung);
        if (limit == 0) {
            throw new TimeoutException();
        }
        clean = false;
        long deadline = elapsed() + limit;
        current.send(new Message.Run(check.id(), limit), 0);
        Message.Outcome outcome = outcome(current, check, deadline + GRACE_MILLIS, limit);
        clean = outcome.health() == Health.CLEAN;
        if (outcome.health() == Health.SPENT) {
            oneHasHung |= elapsed() >= deadline;
            release();
        }
        return new CheckResult(check, outcome.ending(), outcome.evidence());
    }

    private Message.Outcome outcome(WorkerProcess current, Check check, long deadline, int limit)
            throws InterruptedException {
        try {
            while (elapsed() < deadline) {
                Message reply = current.receive(deadline - elapsed()).orElse(null);
                if (reply instanceof Message.Outcome outcome) {
                    return outcome;
                }
                if (reply instanceof Message.Fault fault) {
                    throw new ToolFault(
                            "The grader of " + kata.id() + " broke in its check " + check.id() + ": " + fault.reason());
                }
                if (!(reply instanceof Message.Printed printed)) {
                    requireNoSignal();
                    return spent(halted());
                }
                if (output.length() <= KEPT_OUTPUT_BYTES) {
                    output.append(printed.text());
                }
            }
        } catch (TimeoutException unresponsive) {
            workers.requireOpen();
        }
        return spent("Timed out: the check had not finished at the time limit of " + limit / 1000.0
                + " s, and the JVM was too busy to say where. Look for an endless loop that makes objects or threads.");
    }

    private String halted() {
        return haltSites.isEmpty()
                ? "The JVM ended in the middle of this check, as it does on Runtime.halt or a crash."
                : "Your code called Runtime.halt, which ends the whole program, this check included\n    at "
                        + String.join("\n    or ", haltSites);
    }

    private void requireNoSignal() throws InterruptedException {
        Thread.sleep(SIGNAL_MILLIS);
        workers.requireOpen();
    }

    private static Message.Outcome spent(String evidence) {
        return new Message.Outcome(Ending.FAILED, evidence, Health.SPENT);
    }

    private Result finish(Status status, String whyBlocked, List<Problem> problems, String fault) {
        for (Check check : kata.checks().subList(results.size(), kata.checks().size())) {
            results.add(new CheckResult(check, Ending.BLOCKED, whyBlocked));
        }
        byte[] printed = output.toString().getBytes(UTF_8);
        String kept = printed.length > KEPT_OUTPUT_BYTES
                ? new String(printed, 0, KEPT_OUTPUT_BYTES - CUT.length() - 3, UTF_8) + CUT
                : output.toString();
        return new Result(kata, status, results, problems, kept, fault, elapsed());
    }

    private void release() {
        if (worker != null) {
            workers.giveBack(worker, clean);
            worker = null;
        }
    }

    private long elapsed() {
        return (System.nanoTime() - start) / 1_000_000;
    }
}
