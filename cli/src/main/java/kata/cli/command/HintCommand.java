package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.render.HintText;
import kata.cli.workspace.Hints;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "hint", description = "Show the next hint for the first failing check.")
final class HintCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    KataArgument kata = new KataArgument();

    HintCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Hints.Advice advice = Hints.next(context.desk().locate(kata.name));
        context.output().print(new HintText(context.output().theme()).lines(advice, "kata hint"));
        return ExitCode.OK;
    }
}
