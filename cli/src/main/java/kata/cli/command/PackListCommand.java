package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.catalogue.Index;
import kata.cli.render.Output;
import kata.cli.render.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the packs that you have.")
final class PackListCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    PackListCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Output output = context.output();
        for (Index index : context.packs().indexes(output::notice)) {
            boolean builtIn = index.pack().root().equals(context.installation().catalogue());
            output.print(index.pack().name()
                    + " ".repeat(Math.max(2, 24 - index.pack().name().length()))
                    + output.theme().cell(builtIn ? "built in" : index.pack().version(), 16)
                    + Words.count(index.katas().size(), "kata"));
        }
        return ExitCode.OK;
    }
}
