package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.grading.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "kata",
        description = "Fix small flawed Java programs, and see what is still wrong.",
        footer = {
            "",
            "New here? Run: kata start",
            "Exit codes: 0 passed or done, 1 not passed, 2 wrong usage, 3 a fault of kata."
        })
final class KataCommand implements Callable<Integer> {
    private final Context context;

    @Spec
    CommandSpec spec;

    @Mixin
    HelpOption help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    boolean version;

    KataCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (version) {
            context.output().print("kata " + context.installation().version());
        } else if (context.interactive()) {
            return WatchCommand.watch(context, null, Limits.DEFAULT);
        } else {
            spec.commandLine().usage(spec.commandLine().getOut());
        }
        return ExitCode.OK;
    }
}
