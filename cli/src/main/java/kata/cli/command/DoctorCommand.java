package kata.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Index;
import kata.cli.catalogue.Kata;
import kata.cli.grading.Limits;
import kata.cli.grading.Result;
import kata.cli.render.Theme;
import kata.cli.render.Words;
import kata.cli.system.Installation;
import kata.cli.system.ToolFault;
import kata.cli.system.UserError;
import kata.cli.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Diagnose the set-up.")
final class DoctorCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Option(names = "--archives", description = "First make the start-up archives anew.")
    boolean archives;

    private boolean sound = true;

    DoctorCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        Installation installation = context.installation();
        if (archives) {
            installation.requireCompiler();
            context.archives().build(() -> {});
        }
        examine("kata", () -> installation.version() + " in " + installation.root());
        examine("Java", () -> {
            installation.requireCompiler();
            return "JDK " + Runtime.version() + " in " + installation.javaHome();
        });
        examine("packs", this::packs);
        examine("grading", this::grading);
        examine(
                "speed",
                () -> context.archives().areReady()
                        ? "the start-up archives are in use"
                        : "no start-up archives yet, so checks are slower. To make them: kata doctor --archives");
        examine("workspace", this::workspace);
        examine(
                "your files",
                () -> "data in " + context.folders().data() + ", caches in "
                        + context.folders().cache());
        context.output().print("", sound ? "All is well." : "Put right what failed, and run kata doctor again.");
        return sound ? ExitCode.OK : ExitCode.USAGE;
    }

    private String packs() {
        List<String> problems = new ArrayList<>();
        List<Index> packs = context.packs().indexes(problems::add);
        if (!problems.isEmpty()) {
            throw new UserError(String.join("\n", problems));
        }
        return String.join(
                ", ",
                packs.stream()
                        .map(pack -> pack.pack().name() + " with "
                                + Words.count(pack.katas().size(), "kata"))
                        .toList());
    }

    private String grading() throws InterruptedException {
        Kata kata = context.packs().builtIn().katas().get(0);
        Result result = context.workers().grade(kata, kata.reference(), Limits.DEFAULT);
        if (!result.passed()) {
            throw new ToolFault("the reference of " + kata.id() + " does not pass. " + result.fault()
                    + " Try another JDK, or install kata again.");
        }
        return "a worker passed the reference of " + kata.id() + " in " + Words.seconds(result.millis());
    }

    private String workspace() {
        if (!context.desk().inWorkspace()) {
            return "none here; kata start makes one";
        }
        Workspace workspace = context.desk().workspace();
        Path log = workspace.log().file();
        if (!Files.isWritable(workspace.root()) || (Files.exists(log) && !Files.isWritable(log))) {
            throw new UserError(
                    workspace.root() + " is read-only, so progress cannot be recorded. Change its permissions.");
        }
        return workspace.root() + ", "
                + Words.count(workspace.progress().starts().size(), "kata") + " started";
    }

    private void examine(String subject, Examination examination) throws InterruptedException {
        Theme theme = context.output().theme();
        try {
            context.output()
                    .print("  " + theme.good("OK  ") + "  " + theme.cell(subject, 12) + theme.safe(examination.run()));
        } catch (UserError | ToolFault e) {
            sound = false;
            context.output().print("  " + theme.bad("FAIL") + "  " + subject);
            context.output().print(theme.wrap(String.valueOf(e.getMessage()), 8));
        }
    }

    private interface Examination {
        String run() throws InterruptedException;
    }
}
