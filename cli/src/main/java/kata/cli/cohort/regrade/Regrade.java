package kata.cli.cohort.regrade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.roster.Matching;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Events;
import kata.cli.cohort.store.Grades;
import kata.cli.cohort.store.Members;
import kata.cli.cohort.store.Score;
import kata.cli.cohort.store.Submissions;
import kata.cli.system.Digest;
import kata.cli.system.Parallel;
import kata.cli.system.UserError;
import kata.cli.workspace.History;
import kata.wire.Source;

/**
 * Regrades a cohort, several learners at a time. Whatever is wrong with one learner's work is named, and affects no other.
 *
 * @param katas the ones to grade
 * @param progress told how many learners are done, and of how many
 */
public record Regrade(
        Database database,
        Catalogue catalogue,
        List<Kata> katas,
        Marking marking,
        int jobs,
        BiConsumer<Integer, Integer> progress) {
    /** Grades the folders and zips in a folder, and writes nothing into it. */
    public Tally folder(Path folder) throws InterruptedException {
        List<Callable<Tally>> tasks = new ArrayList<>();
        learnersIn(folder).values().forEach(paths -> tasks.add(() -> handedIn(paths)));
        if (tasks.isEmpty()) {
            throw new UserError(
                    folder + " has no folders or zip files. Put one there for each learner, named after them.");
        }
        return run(tasks);
    }

    /** Grades the code that the server has received. */
    public Tally received() throws InterruptedException {
        Submissions submissions = new Submissions(database);
        List<Callable<Tally>> tasks = new ArrayList<>();
        for (String learner : submissions.learners()) {
            tasks.add(() -> {
                Map<String, List<Source>> sources = submissions.sources(learner);
                Map<String, String> bases = new HashMap<>();
                sources.forEach((kata, code) -> bases.put(kata, Digest.of(code)));
                return marking.mark(learner, katas, sources, bases);
            });
        }
        if (tasks.isEmpty()) {
            throw new UserError(
                    "No learner has sent code to this database's server. To grade a folder of submissions: kata cohort grade DIR");
        }
        return run(tasks);
    }

    private Tally run(List<Callable<Tally>> tasks) throws InterruptedException {
        List<Tally> done = new ArrayList<>();
        progress.accept(0, tasks.size());
        Parallel.run(tasks, jobs, tally -> {
            done.add(tally);
            progress.accept(done.size(), tasks.size());
        });
        return done.stream().reduce(Tally.NONE, Tally::plus);
    }

    private Tally handedIn(List<Path> paths) throws InterruptedException {
        String learner = Normalizer.normalize(HandedInFiles.baseName(paths.get(0)), Normalizer.Form.NFC);
        HandIn handIn;
        try {
            if (paths.size() > 1) {
                throw new UserError("Handed in twice, as " + paths.get(0).getFileName() + " and "
                        + paths.get(1).getFileName() + ". Keep one.");
            }
            handIn = HandIn.read(paths.get(0), catalogue);
        } catch (UserError e) {
            // Nothing is known about their work, so any earlier grades stand.
            return noted(learner, List.of(String.valueOf(e.getMessage())))
                    .plus(new Tally(1, 0, 0, List.of(), List.of()));
        }
        Events events = new Events(database);
        String logDigest = Digest.of(handIn.logs());
        List<String> problems = new ArrayList<>(handIn.problems());
        try {
            new Members(database).add(learner);
            if (!events.hasLogs(learner, logDigest)) {
                events.replaceLogs(
                        learner, logDigest, History.parse(handIn.logs()).events());
            }
        } catch (UserError newerLog) {
            problems.add(String.valueOf(newerLog.getMessage()));
        }
        Tally tally = noted(learner, problems);
        Map<String, String> bases = new Submissions(database).digests(learner);
        markAbsences(learner, handIn, bases);
        return tally.plus(marking.mark(learner, katas, handIn.sources(), bases));
    }

    /** A kata that a log speaks of, or that was there last time, is not left looking as if it had passed. */
    private void markAbsences(String learner, HandIn handIn, Map<String, String> bases) {
        Grades grades = new Grades(database);
        Map<String, Grades.Origin> known = grades.origins(learner);
        List<String> claimed = grades.claimedKatas(learner);
        for (Kata kata : katas) {
            String id = kata.id();
            String reason = handIn.unusable().get(id);
            if (reason != null) {
                marking.markAbsent(learner, kata, Score.UNUSABLE, reason, known, bases.getOrDefault(id, ""));
            } else if (!handIn.sources().containsKey(id)
                    && !bases.containsKey(id)
                    && (claimed.contains(id) || known.containsKey(id))) {
                marking.markAbsent(
                        learner, kata, Score.MISSING, "The kata's sources are not in what was handed in.", known, "");
            }
        }
    }

    private Tally noted(String learner, List<String> problems) {
        List<String> few = problems.stream().limit(5).toList();
        new Members(database).handedIn(learner, String.join(" ", few));
        return new Tally(
                0, 0, 0, few.stream().map(problem -> learner + ": " + problem).toList(), List.of());
    }

    private static Map<String, List<Path>> learnersIn(Path folder) {
        Map<String, List<Path>> learners = new TreeMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.sorted()
                    .filter(path -> Files.isDirectory(path) || HandedInFiles.isZip(path))
                    .filter(path -> !String.valueOf(path.getFileName()).matches("(?s)\\..*|__MACOSX"))
                    .forEach(path -> learners.computeIfAbsent(
                                    Matching.exact(HandedInFiles.baseName(path)), id -> new ArrayList<>())
                            .add(path));
        } catch (IOException e) {
            throw UserError.cannot("read", folder, e);
        }
        return learners;
    }
}
