package kata.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import kata.cli.catalogue.Kata;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Limits;
import kata.cli.grading.Result;
import kata.cli.grading.WorkerCommand;
import kata.cli.grading.Workers;
import kata.cli.pack.Answer;
import kata.cli.pack.Answers;
import kata.cli.pack.GraderCompiler;
import kata.cli.pack.PackError;
import kata.cli.pack.PackFolder;
import kata.cli.system.Parallel;
import kata.cli.verify.Finding.Rule;

/**
 * Verifies katas through the same workers that grade a learner.
 *
 * @param compiler absent for a pack whose graders were compiled by the build
 * @param repeat how many times each answer is graded
 */
public record Verifier(
        PackFolder pack, Optional<GraderCompiler> compiler, WorkerCommand command, Limits limits, int repeat) {
    /** Verifies so many katas at a time, and hands over each proof in the order of the ids. */
    public List<Proof> verify(List<String> ids, int jobs, Consumer<Proof> listener) throws InterruptedException {
        List<Workers> all = new ArrayList<>();
        BlockingQueue<Workers> free = new ArrayBlockingQueue<>(jobs);
        for (int i = 0; i < jobs; i++) {
            all.add(new Workers(command));
        }
        free.addAll(all);
        try {
            List<Proof> proofs = new ArrayList<>();
            Parallel.run(
                    ids.stream()
                            .<Callable<Proof>>map(id -> () -> prove(id, free))
                            .toList(),
                    jobs,
                    listener.andThen(proofs::add));
            return proofs;
        } finally {
            all.forEach(Workers::close);
        }
    }

    private Proof prove(String id, BlockingQueue<Workers> free) throws InterruptedException {
        Workers workers = free.take();
        try {
            workers.prepare(1);
            Kata kata = pack.kata(id);
            List<Answer> answers = Answers.read(kata);
            if (compiler.isPresent()) {
                synchronized (compiler.get()) {
                    compiler.get().compile(kata);
                }
            }
            List<Graded> graded = new ArrayList<>();
            List<Finding> findings = new ArrayList<>();
            for (Answer answer : answers) {
                Result first = workers.grade(kata, answer.sources(), limits);
                graded.add(new Graded(answer, first));
                unsteady(workers, answer, first).ifPresent(findings::add);
            }
            findings.addAll(0, Rules.apply(kata, graded));
            return new Proof(id, graded, findings);
        } catch (PackError e) {
            return new Proof(
                    id,
                    List.of(),
                    List.of(new Finding(Rule.BUILDS, e.file(), e.line(), String.valueOf(e.getMessage()))));
        } finally {
            free.add(workers);
        }
    }

    private Optional<Finding> unsteady(Workers workers, Answer answer, Result first) throws InterruptedException {
        for (int run = 2; run <= repeat; run++) {
            Result again = workers.grade(first.kata(), answer.sources(), limits);
            for (int i = 0; i < first.checks().size(); i++) {
                CheckResult was = first.checks().get(i);
                CheckResult now = again.checks().get(i);
                if (!was.label().equals(now.label())) {
                    String message = Rules.name(answer) + " had " + was.check().id() + " " + was.label()
                            + " in run 1, but " + now.label()
                            + " in run " + run + ". A verdict must not depend on timing or chance.\n"
                            + ((now.passed() ? was : now).message() + " " + again.fault())
                                    .indent(2)
                                    .stripTrailing();
                    return Optional.of(new Finding(Rule.STEADY, GraderCompiler.graderFile(first.kata()), 0, message));
                }
            }
        }
        return Optional.empty();
    }
}
