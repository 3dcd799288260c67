package kata.worker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import kata.attempt.Attempt;
import kata.attempt.Headroom;
import kata.attempt.Stalls;
import kata.attempt.Subject;
import kata.compile.Compilation;
import kata.compile.Javac;
import kata.compile.Problems;
import kata.link.Bundle;
import kata.link.Program;
import kata.wire.Leftovers;
import kata.wire.Message;
import kata.wire.Message.Ending;
import kata.wire.Message.Health;
import kata.wire.Message.Outcome;
import kata.wire.Problem;
import org.jspecify.annotations.Nullable;

/** Answers the command's messages: compiles an answer, and then runs checks on it. */
final class Session {
    private static final int THREAD_GRACE_MILLIS = 50;

    private final Javac javac = new Javac();
    private final Headroom headroom = new Headroom();
    private final Globals globals = new Globals();
    private final Future<Jupiter> jupiter;
    private final Set<Thread> workerThreads;
    private final Path scratch;
    private final Consumer<Message> replies;

    private byte[] bundleBytes = {};
    private @Nullable Bundle bundle;
    private @Nullable Subject subject;
    private Message.@Nullable Loaded compiled;
    private Capture capture = new Capture();
    private boolean tainted;
    private volatile @Nullable CheckRun running;

    Session(Future<Jupiter> jupiter, Set<Thread> workerThreads, Path scratch, Consumer<Message> replies) {
        this.jupiter = jupiter;
        this.workerThreads = new HashSet<>(workerThreads);
        this.scratch = scratch;
        this.replies = replies;
    }

    void handle(Message request) throws InterruptedException {
        try {
            if (request instanceof Message.Load load) {
                replies.accept(load(load));
            } else if (request instanceof Message.Run run && bundle != null && subject != null) {
                replies.accept(run(bundle, subject, run));
            } else {
                replies.accept(new Message.Fault("the worker was asked to run a check before it had any code"));
            }
        } catch (RuntimeException | ExecutionException | LinkageError e) {
            replies.accept(new Message.Fault(e.toString()));
        }
    }

    /** Tells the running check, if there is one, that the JVM is shutting down. */
    boolean exiting() {
        CheckRun check = running;
        if (check != null) {
            check.exiting();
        }
        return check != null;
    }

    private Message load(Message.Load load) {
        // Keeping the bundle keeps the graders that were linked for this learner's earlier saves.
        if (bundle == null || !Arrays.equals(bundleBytes, load.bundle())) {
            bundle = Bundle.fromBytes(load.bundle());
            bundleBytes = load.bundle();
            subject = null;
        }
        capture = new Capture();
        globals.reset(capture);
        // The same sources compile to the same classes. Their checks still run afresh.
        if (subject != null && compiled != null && subject.program().sources().equals(load.sources())) {
            return compiled;
        }
        subject = null;
        compiled = compile(bundle, load);
        return compiled;
    }

    private Message.Loaded compile(Bundle bundle, Message.Load load) {
        try {
            Compilation compilation = javac.analyze(load.sources(), Map.of());
            List<Problem> problems = new Problems(compilation, bundle.kataFiles()).find();
            if (!problems.isEmpty()) {
                return new Message.Loaded(problems, List.of());
            }
            List<String> haltSites = HaltSites.in(compilation);
            Program program = bundle.link(javac, load.sources(), compilation);
            subject = new Subject(program, javac);
            tainted |= Globals.mayLeaveTraces(program.classes().values());
            // A few errors, such as an oversized method, appear only as classes are generated.
            return new Message.Loaded(
                    compilation.errors().isEmpty() ? List.of() : new Problems(compilation, List.of()).find(),
                    haltSites);
        } catch (IllegalStateException | VirtualMachineError e) {
            if (!(e instanceof VirtualMachineError || e.getCause() instanceof VirtualMachineError)) {
                throw e;
            }
            tainted = true;
            String message = "The compiler ran out of memory: the code is too large or too deeply nested for the heap"
                    + " limit of 256 MiB. Remove what the kata does not need.";
            return new Message.Loaded(List.of(new Problem("", 0, 0, message, "")), List.of());
        }
    }

    private Message run(Bundle bundle, Subject subject, Message.Run run)
            throws InterruptedException, ExecutionException {
        String method = bundle.methods().get(run.check());
        if (method == null) {
            return new Message.Fault("the grader has no check " + run.check());
        }
        String waitsFor = subject.program().grader().blocked().get(method);
        if (waitsFor != null) {
            return new Outcome(Ending.BLOCKED, waitsFor, tainted ? Health.TAINTED : Health.CLEAN);
        }
        Jupiter launcher = jupiter.get();
        Attempt attempt = new Attempt(subject, workerThreads, headroom);
        Attempt control = new Attempt(new Subject(bundle.control(), javac), workerThreads, headroom);
        capture.beginCheck();
        globals.reset(capture);
        CheckRun check =
                new CheckRun(attempt, control, in -> runIn(in, launcher, bundle.graderClass(), method), capture);
        running = check;
        Message message = check.run(run.limitMillis(), this::sendOutput);
        running = null;
        if (!(message instanceof Outcome outcome) || outcome.health() == Health.SPENT) {
            return message;
        }
        tainted |= outcome.health() == Health.TAINTED;
        return new Outcome(outcome.ending(), outcome.evidence(), tidy(attempt.stalls()));
    }

    private static Optional<Throwable> runIn(Attempt attempt, Jupiter launcher, String grader, String method) {
        Thread.currentThread().setContextClassLoader(attempt);
        try {
            return launcher.run(attempt.loadClass(grader), method);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the grader's class is missing", e);
        }
    }

    /** Clears up after a check, and says what that left the worker fit for. */
    private Health tidy(Stalls stalls) throws InterruptedException {
        Leftovers.empty(scratch);
        boolean busy = false;
        long deadline = System.nanoTime() + THREAD_GRACE_MILLIS * 1_000_000L;
        for (Thread thread : stalls.others()) {
            while (thread.getState() == Thread.State.RUNNABLE && System.nanoTime() < deadline) {
                thread.join(1);
            }
            tainted |= thread.isAlive();
            // A thread that still runs the learner's code could print, exit or use up memory during the next check.
            if (stalls.inLearnerCode(thread)) {
                busy |= thread.getState() != Thread.State.WAITING;
                workerThreads.add(thread); // Stuck for good, and no concern of a later check.
            }
        }
        if (busy || Globals.spoiled()) {
            return Health.SPENT;
        }
        return tainted ? Health.TAINTED : Health.CLEAN;
    }

    private void sendOutput() {
        String text = capture.drain();
        if (!text.isEmpty()) {
            replies.accept(new Message.Printed(text));
        }
    }
}
