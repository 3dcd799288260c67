package kata.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.pack.GraderCompiler;
import kata.cli.pack.PackError;
import kata.cli.pack.PackFolder;
import kata.cli.render.Output;
import kata.cli.system.Parallel;
import kata.cli.system.UserError;
import kata.cli.verify.Proof;
import kata.cli.verify.ProofReport;
import kata.cli.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Prove that graders pass right answers and fail wrong ones.")
final class PackVerifyCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    FormatOption format = new FormatOption();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The pack. Default: the built-in catalogue.")
    @Nullable
    Path folder;

    @Option(names = "--kata", paramLabel = "NAME", description = "Only this kata. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(names = "--track", paramLabel = "TRACK", description = "Only this track. May be repeated.")
    List<String> tracks = new ArrayList<>();

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Grade each answer N times, and require the same verdicts.")
    int repeat = 1;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many katas to verify at once. Default: one per core.")
    int jobs = Parallel.usualJobs();

    @Option(names = "--evidence", description = "Also show what a learner would read for the starter and each mistake.")
    boolean evidence;

    PackVerifyCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (repeat < 1 || jobs < 1) {
            throw new UserError("--repeat and --jobs must be at least 1.");
        }
        context.installation().requireCompiler();
        try {
            PackFolder pack = folder == null
                    ? context.packs().builtInFolder()
                    : context.packs().open(context.resolve(folder));
            return verify(pack, chosen(pack));
        } catch (PackError e) {
            throw new UserError(e.describe(), e);
        }
    }

    private int verify(PackFolder pack, List<String> ids) throws InterruptedException {
        long start = System.nanoTime();
        Output output = context.output();
        ProofReport report = new ProofReport(output.theme(), context.desk()::display);
        Optional<GraderCompiler> compiler = Optional.ofNullable(folder)
                .map(own -> new GraderCompiler(context.installation().stamp()));
        output.progress(0, ids.size(), "verifying");
        List<Proof> proofs = new Verifier(pack, compiler, context.workerCommand(), timeout.limits(), repeat)
                .verify(ids, jobs, proof -> {
                    output.print(format.isJson() ? List.of() : report.lines(proof, evidence));
                    output.progress(ids.indexOf(proof.kata()) + 1, ids.size(), "verifying");
                });
        output.print(
                format.isJson()
                        ? List.of(report.json(proofs, repeat))
                        : List.of("", report.summary(proofs, repeat, (System.nanoTime() - start) / 1_000_000)));
        return proofs.stream().allMatch(Proof::holds) ? ExitCode.OK : ExitCode.NOT_PASSED;
    }

    /** Exact ids need no manifest, so one kata can be verified while another is still being written. */
    private List<String> chosen(PackFolder pack) throws PackError {
        List<String> all = pack.ids();
        if (all.isEmpty()) {
            throw new UserError(pack.pack().root() + " has no katas yet. Add one with: kata pack new DIR ID");
        }
        List<String> ids = new ArrayList<>();
        for (String name : names) {
            String id = name.toLowerCase(Locale.ROOT);
            ids.add(
                    all.contains(id)
                            ? id
                            : new Catalogue(pack.katas()).named(name).id());
        }
        for (String track : tracks) {
            new Catalogue(pack.katas()).track(track).stream().map(Kata::id).forEach(ids::add);
        }
        return ids.isEmpty() ? all : ids.stream().distinct().toList();
    }
}
