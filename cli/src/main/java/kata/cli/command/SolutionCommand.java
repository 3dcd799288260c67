package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.render.SolutionText;
import kata.cli.system.UserError;
import kata.cli.workspace.Event;
import kata.cli.workspace.KataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solution", description = "Show the reference solution, why it works, and a diff with yours.")
final class SolutionCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    KataArgument kata = new KataArgument();

    @Option(names = "--reveal", description = "Show it before a pass. This is recorded.")
    boolean reveal;

    SolutionCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        KataFolder folder = context.desk().locate(kata.name);
        String id = folder.kata().id();
        if (!folder.standing().passed()) {
            if (!reveal) {
                throw new UserError(
                        id + " has not passed yet. Try kata hint first. To see the solution anyway, which is"
                                + " recorded in your progress: kata solution " + id + " --reveal");
            }
            folder.record(new Event.Revealed());
        }
        context.output()
                .print(new SolutionText(context.output().theme())
                        .lines(folder.kata(), folder.kata().reference(), folder.sources()));
        return ExitCode.OK;
    }
}
