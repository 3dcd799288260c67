package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.render.Markdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "Show a kata's brief.")
final class ShowCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    KataArgument kata = new KataArgument();

    ShowCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.output()
                .print(new Markdown(context.output().theme())
                        .lines(context.desk().kata(kata.name).brief()));
        return ExitCode.OK;
    }
}
