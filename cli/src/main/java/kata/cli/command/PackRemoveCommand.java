package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.pack.PackInstaller;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Remove an added pack. Learners' files and progress stay.")
final class PackRemoveCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Parameters(paramLabel = "NAME", description = "As kata pack list shows it.")
    String name;

    PackRemoveCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        new PackInstaller(context.packs()).remove(name);
        context.output()
                .say("Removed " + name
                        + ". Your files and progress for its katas are kept, and count again if you add it back.");
        return ExitCode.OK;
    }
}
