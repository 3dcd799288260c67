package kata.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.cli.pack.PackTemplate;
import kata.cli.render.Output;
import kata.cli.render.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small, complete kata, and a pack around it if DIR has none.")
final class PackNewCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Parameters(index = "0", paramLabel = "DIR", description = "The pack's folder, which also names a new pack.")
    Path folder;

    @Parameters(index = "1", paramLabel = "ID", description = "The kata's permanent id, such as split-bill.")
    String id;

    PackNewCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Output output = context.output();
        List<Path> files = new PackTemplate(context.packs()).write(context.resolve(folder), id);
        output.print("Wrote the kata " + id + ". It works as it is; make it yours by editing:", "");
        files.forEach(
                file -> output.print("  " + output.theme().safe(context.desk().display(file))));
        output.print(
                "",
                "Then prove it: "
                        + output.theme()
                                .code("kata pack verify " + output.theme().safe(Words.shellWord(folder.toString()))
                                        + " --evidence"));
        return ExitCode.OK;
    }
}
