package kata.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import kata.cli.catalogue.Index;
import kata.cli.catalogue.Kata;
import kata.cli.grading.Limits;
import kata.cli.grading.Result;
import kata.cli.grading.WorkerCommand;
import kata.cli.grading.Workers;
import kata.cli.pack.Answer;
import kata.cli.pack.Answers;
import kata.cli.pack.PackError;
import kata.cli.system.Installation;
import kata.cli.system.SafeFiles;
import kata.cli.workspace.Event;
import kata.cli.workspace.Workspace;
import kata.wire.Source;

/**
 * Makes a synthetic cohort out of the catalogue's own right answers and mistakes. It stands alone, so that
 * cli/scripts/sample-cohort can run it as a source file against an installed kata.
 */
public final class SampleCohort {
    private static final int LEARNERS = 24;
    private static final int KATAS = 12;

    private final Random random = new Random(7);
    private final Workers workers;
    private final Map<Answer, Event.Checked> results = new HashMap<>();

    private SampleCohort(Workers workers) {
        this.workers = workers;
    }

    public static void main(String[] args) throws Exception {
        Path root = Path.of(args[0]);
        Installation installation = Installation.running();
        Path catalogue = installation.catalogue();
        List<Kata> katas = Index.read(catalogue, catalogue.resolve("compiled"), Index.BUILT_IN)
                .orElseThrow()
                .katas();
        StringBuilder roster = new StringBuilder("username,name,email,section\n");
        try (Workers workers = new Workers(new WorkerCommand(installation, List.of(), Optional.empty()))) {
            SampleCohort cohort = new SampleCohort(workers);
            for (int n = 1; n <= LEARNERS; n++) {
                String id = "synthetic-%02d".formatted(n);
                roster.append("%s,Synthetic %02d,%s@example.org,%s\n"
                        .formatted(id, n, id, n % 2 == 0 ? "evening" : "morning"));
                if (n < LEARNERS - 1) {
                    cohort.learner(
                            root.resolve("submissions").resolve(id),
                            katas.subList(0, Math.min(KATAS, katas.size())),
                            n == 5);
                }
            }
        }
        SafeFiles.write(
                root.resolve("submissions/synthetic-%02d.zip".formatted(LEARNERS - 1)), "An upload that broke off.");
        SafeFiles.write(root.resolve("roster.csv"), roster.toString());
        SafeFiles.write(root.resolve("README.txt"), "This cohort is synthetic. No real learner wrote any of it.\n");
    }

    /** Writes a kata's folder as a learner would hand it in. */
    static void handIn(Path workspace, Kata kata, List<Source> sources) throws IOException {
        Path folder = workspace.resolve(kata.id());
        SafeFiles.write(folder.resolve("kata.json"), "{\"format\": 1, \"kata\": \"" + kata.id() + "\"}\n");
        for (Source source : sources) {
            SafeFiles.write(folder.resolve(Kata.SOURCE_ROOT).resolve(source.path()), source.text());
        }
    }

    private void learner(Path workspace, List<Kata> katas, boolean editsTheLog)
            throws IOException, PackError, InterruptedException {
        int reach = Math.max(1, katas.size() - random.nextInt(katas.size() * 2 / 3 + 1));
        Instant[] clock = {
            Instant.now()
                    .truncatedTo(ChronoUnit.HOURS)
                    .minus(Duration.ofDays(10))
                    .plusMillis(1)
        };
        List<String> log = new ArrayList<>();
        for (Kata kata : katas.subList(0, reach)) {
            List<Answer> answers = Answers.read(kata);
            List<Answer> mistakes = answers.stream()
                    .filter(answer -> kata.checks().stream()
                            .anyMatch(check -> check.id().equals(answer.fails()) && !check.stretch()))
                    .limit(2)
                    .toList();
            boolean isLast = kata.equals(katas.get(reach - 1));
            boolean stuck = random.nextInt(100) < (isLast ? 60 : 12) || (editsTheLog && isLast);
            Answer wrong = mistakes.get(random.nextInt(5) == 0 ? 1 : 0);
            Answer handedIn = stuck ? wrong : answers.get(1);

            List<Event.Detail> details = new ArrayList<>(List.of(new Event.Started()));
            for (int attempt = random.nextInt(stuck ? 14 : 4); attempt > 0; attempt--) {
                details.add(attempt % 4 == 0 ? new Event.Hinted(wrong.fails(), 1 + attempt / 8) : result(kata, wrong));
            }
            details.add(result(kata, editsTheLog && isLast ? answers.get(1) : handedIn));
            clock[0] = clock[0].plus(Duration.ofHours(6 + random.nextInt(16)));
            for (Event.Detail detail : details) {
                clock[0] = clock[0].plus(Duration.ofMinutes(2));
                log.add(new Event(
                                Long.toHexString(random.nextLong()), clock[0].toString(), kata.id(), kata.id(), detail)
                        .toJson());
            }
            handIn(workspace, kata, handedIn.sources());
        }
        Files.createDirectories(workspace.resolve(".kata"));
        Files.write(workspace.resolve(Workspace.LOG), log);
    }

    private Event.Checked result(Kata kata, Answer answer) throws InterruptedException {
        if (!results.containsKey(answer)) {
            Result result = workers.grade(kata, answer.sources(), Limits.DEFAULT);
            Map<String, String> checks = new LinkedHashMap<>();
            result.checks().forEach(check -> checks.put(check.check().id(), check.label()));
            results.put(answer, new Event.Checked(result.status().label(), result.score(), result.maxScore(), checks));
        }
        return results.get(answer);
    }
}
