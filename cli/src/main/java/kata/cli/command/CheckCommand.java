package kata.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.grading.Limits;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.cli.practice.Checker;
import kata.cli.practice.Checker.Checked;
import kata.cli.practice.Desk;
import kata.cli.render.Gradescope;
import kata.cli.render.JunitXml;
import kata.cli.render.Output;
import kata.cli.render.ResultJson;
import kata.cli.render.ResultText;
import kata.cli.render.SummaryText;
import kata.cli.system.UserError;
import kata.cli.workspace.KataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Grade a kata and record the result.")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        JUNIT,
        GRADESCOPE
    }

    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME|PATH",
            description = "Default: the kata you stand in, else the one last started.")
    @Nullable
    String target;

    @Option(names = "--all", description = "Grade every started kata.")
    boolean all;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, junit or gradescope.")
    Format format = Format.TEXT;

    CheckCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (all && target != null) {
            throw new UserError("Give either a kata or --all, not both.");
        }
        Checker checker = context.checker(timeout.limits());
        return all ? checkAll(checker) : checkOne(checker);
    }

    private int checkOne(Checker checker) throws InterruptedException {
        Desk desk = context.desk();
        KataFolder folder = desk.locate(target);
        context.sharing().prepare(folder.workspace());
        Checked checked = checker.check(folder);
        Result result = checked.result();
        if (format == Format.TEXT) {
            context.output()
                    .print(new ResultText(context.output().theme())
                            .report(
                                    result,
                                    desk.display(folder.sourceRoot()) + "/",
                                    result.passed() ? desk.next(folder) : Optional.empty()));
        } else {
            printDocument(List.of(result));
        }
        checked.requireRecorded();
        context.sharing().sendBriefly(folder.workspace());
        // After a run that hung, the learner has waited long enough.
        if (result.millis() < Limits.DEFAULT.checkMillis()) {
            context.ensureArchives();
        }
        return exitCode(List.of(result));
    }

    private int checkAll(Checker checker) throws InterruptedException {
        Output output = context.output();
        SummaryText summary = new SummaryText(output.theme());
        List<KataFolder> folders = context.desk().started();
        List<Result> results = new ArrayList<>();
        boolean unusable = false;
        for (int i = 0; i < folders.size(); i++) {
            output.progress(i, folders.size(), folders.get(i).kata().id());
            try {
                Checked checked = checker.check(folders.get(i));
                results.add(checked.result());
                output.print(format == Format.TEXT ? List.of(summary.row(checked.result())) : List.of());
                checked.requireRecorded();
            } catch (UserError e) {
                output.notice("kata: " + folders.get(i).kata().id() + ": " + e.getMessage());
                unusable = true;
            }
        }
        if (format == Format.TEXT) {
            output.print(summary.total(results));
        } else {
            printDocument(results);
        }
        context.sharing().sendBriefly(context.desk().workspace());
        return Math.max(exitCode(results), unusable ? ExitCode.USAGE : ExitCode.OK);
    }

    private void printDocument(List<Result> results) {
        context.output()
                .print(
                        switch (format) {
                            case JUNIT -> JunitXml.of(results);
                            case GRADESCOPE -> Gradescope.of(results);
                            case JSON, TEXT -> all ? ResultJson.ofAll(results) : ResultJson.of(results.get(0));
                        });
    }

    private static int exitCode(List<Result> results) {
        int code = ExitCode.OK;
        for (Result result : results) {
            if (!result.passed()) {
                code = Math.max(code, result.status() == Status.ERROR ? ExitCode.FAULT : ExitCode.NOT_PASSED);
            }
        }
        return code;
    }
}
