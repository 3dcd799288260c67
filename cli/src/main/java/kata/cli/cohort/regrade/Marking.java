package kata.cli.cohort.regrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.store.Grades;
import kata.cli.cohort.store.Score;
import kata.cli.grading.Limits;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.cli.grading.WorkerCommand;
import kata.cli.grading.Workers;
import kata.cli.render.ResultEvidence;
import kata.cli.system.Digest;
import kata.wire.Encoder;
import kata.wire.Source;

/** Grades one learner's sources at a time, in workers that no other learner's code ever enters. Thread-safe. */
public final class Marking {
    private final Grades grades;
    private final WorkerCommand command;
    private final Limits limits;
    private final String toolDigest;
    private final Map<String, String> graderDigests = new ConcurrentHashMap<>();

    public Marking(Grades grades, WorkerCommand command, Limits limits) {
        this.grades = grades;
        this.command = command;
        this.limits = limits;
        this.toolDigest =
                Digest.of(command.installation().workerJar()) + " " + Runtime.version() + " " + limits.checkMillis();
    }

    /**
     * Grades what has changed, and stores each result as soon as it is known, so that an interrupted run resumes.
     *
     * @param bases the digests of the code that the server holds, by kata id
     */
    Tally mark(String learner, List<Kata> katas, Map<String, List<Source>> sources, Map<String, String> bases)
            throws InterruptedException {
        Map<String, Grades.Origin> known = grades.origins(learner);
        List<String> faults = new ArrayList<>();
        int graded = 0;
        int unchanged = 0;
        try (Workers workers = new Workers(command)) {
            for (Kata kata : katas) {
                List<Source> code = sources.get(kata.id());
                if (code == null) {
                    continue;
                }
                Grades.Origin origin = new Grades.Origin(fingerprint(kata, code), bases.getOrDefault(kata.id(), ""));
                if (origin.equals(known.get(kata.id()))) {
                    unchanged++;
                    continue;
                }
                Result result = workers.grade(kata, code, limits);
                if (result.status() == Status.ERROR) {
                    faults.add(learner + ", " + kata.id() + ": " + result.fault());
                } else {
                    List<String> failing = result.checks().stream()
                            .filter(check -> !check.passed())
                            .map(check -> check.check().id())
                            .toList();
                    grades.store(
                            learner,
                            kata.id(),
                            origin,
                            new Score(result.status().label(), result.score(), failing, true),
                            ResultEvidence.of(result));
                    graded++;
                }
            }
        }
        return new Tally(1, graded, unchanged, List.of(), faults);
    }

    /** Stores that there was nothing to grade, which earns nothing. */
    void markAbsent(
            String learner, Kata kata, String status, String reason, Map<String, Grades.Origin> known, String basis) {
        Grades.Origin origin = new Grades.Origin(Digest.of(reason), basis);
        if (!origin.equals(known.get(kata.id()))) {
            grades.store(
                    learner,
                    kata.id(),
                    origin,
                    new Score(status, 0, List.of(), true),
                    Map.of(ResultEvidence.WHOLE_KATA, reason));
        }
    }

    private String fingerprint(Kata kata, List<Source> code) {
        String grader = graderDigests.computeIfAbsent(
                kata.id(),
                id -> Digest.of(new Encoder()
                        .bytes(kata.bundle())
                        .list(
                                kata.checks(),
                                (out, check) -> out.text(check.id()).number(check.points()))
                        .toBytes()));
        return Digest.of(new Encoder()
                .text(toolDigest)
                .text(grader)
                .text(Digest.of(code))
                .toBytes());
    }
}
