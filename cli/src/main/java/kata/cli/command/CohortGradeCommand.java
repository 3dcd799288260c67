package kata.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.regrade.Marking;
import kata.cli.cohort.regrade.Regrade;
import kata.cli.cohort.regrade.Sandbox;
import kata.cli.cohort.regrade.Tally;
import kata.cli.cohort.report.Cohort;
import kata.cli.cohort.report.CohortReader;
import kata.cli.cohort.report.Insights;
import kata.cli.cohort.roster.Person;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Grades;
import kata.cli.cohort.store.Members;
import kata.cli.grading.WorkerCommand;
import kata.cli.render.Output;
import kata.cli.render.Words;
import kata.cli.system.Parallel;
import kata.cli.system.UserError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Regrade learners' sources with your own graders, in a sandbox.")
final class CohortGradeCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    RosterOption roster = new RosterOption();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A folder or zip per learner, named after them. Default: what the server received.")
    @Nullable
    Path folder;

    @Option(names = "--kata", paramLabel = "NAME", description = "Only this kata. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many learners to grade at once. Default: one per core.")
    int jobs = Parallel.usualJobs();

    @Option(names = "--no-sandbox", description = "Run learners' code with all of your permissions.")
    boolean noSandbox;

    CohortGradeCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        long start = System.nanoTime();
        Path file = context.resolve(data.file);
        Optional<Path> submissions = Optional.ofNullable(folder).map(context::resolve);
        requireUsable(file, submissions);
        List<Kata> katas = names.isEmpty()
                ? context.catalogue().katas()
                : names.stream().map(context.catalogue()::named).distinct().toList();
        Optional<List<Person>> people = roster.read(context);
        WorkerCommand command = workerCommand();
        try (Database database = submissions.isPresent() ? Database.openOrCreate(file) : Database.open(file)) {
            people.ifPresent(new Members(database)::replaceRoster);
            Regrade regrade = new Regrade(
                    database,
                    context.catalogue(),
                    katas,
                    new Marking(new Grades(database), command, timeout.limits()),
                    jobs,
                    (done, total) -> context.output().progress(done, total, "learners"));
            Tally tally = submissions.isPresent() ? regrade.folder(submissions.get()) : regrade.received();
            summarize(
                    tally,
                    new CohortReader(database, context.catalogue()).read(),
                    (System.nanoTime() - start) / 1_000_000);
            return tally.faults().isEmpty() ? ExitCode.OK : ExitCode.FAULT;
        }
    }

    private void requireUsable(Path file, Optional<Path> submissions) {
        context.installation().requireCompiler();
        if (jobs < 1) {
            throw new UserError("--jobs must be at least 1.");
        }
        if (submissions.isPresent() && !Files.isDirectory(submissions.get())) {
            throw new UserError(submissions.get()
                    + " is not a folder. Name the one that holds a folder or a zip for each learner.");
        }
        if (submissions.isPresent() && file.startsWith(submissions.get())) {
            throw new UserError("The database, " + file
                    + ", would be among the submissions, and kata writes nothing there. Run this from"
                    + " another folder, or name a file elsewhere with --data.");
        }
    }

    private WorkerCommand workerCommand() throws InterruptedException {
        context.ensureArchives();
        if (noSandbox) {
            context.output().notice("No sandbox: learners' code runs with all of your permissions.");
            return context.workerCommand();
        }
        String searchPath = context.environment().getOrDefault("PATH", "");
        return context.workerCommand()
                .confinedBy(Sandbox.open(
                        searchPath, context.installation(), context.archives().current()));
    }

    private void summarize(Tally tally, Cohort cohort, long millis) {
        Output output = context.output();
        List<String> remarks = new ArrayList<>(tally.problems());
        new Insights(cohort)
                .flags()
                .forEach(flag ->
                        remarks.add(flag.learner().id() + ": flagged on " + flag.kata() + ": " + flag.reason() + "."));
        cohort.learners().stream()
                .filter(learner -> learner.revision() == 0)
                .forEach(learner -> remarks.add(learner.id() + ": " + learner.problem()));
        remarks.addAll(cohort.warnings());
        remarks.forEach(remark -> output.say("  " + remark.replace('\n', ' ')));
        tally.faults()
                .forEach(fault -> output.notice("kata: Not graded, through a fault of the tool or a grader: " + fault));
        output.print(remarks.isEmpty() ? List.of() : List.of(""));
        output.print(
                Words.count(tally.learners(), "learner") + ": " + Words.count(tally.graded(), "submission")
                        + " graded, " + tally.unchanged() + " unchanged (" + Words.seconds(millis) + ").",
                "Next: "
                        + output.theme()
                                .code("kata cohort report" + output.theme().safe(data.asArgument())));
    }
}
