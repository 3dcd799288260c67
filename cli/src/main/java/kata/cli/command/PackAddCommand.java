package kata.cli.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Index;
import kata.cli.pack.PackInstaller;
import kata.cli.render.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "add", description = "Add a pack, or replace it with a newer version.")
final class PackAddCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Parameters(paramLabel = "DIR|ZIP", description = "The pack's folder, or a zip of it.")
    Path source;

    PackAddCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.installation().requireCompiler();
        PackInstaller.Added added = new PackInstaller(context.packs()).add(context.resolve(source));
        Index index = added.index();
        String name = index.pack().name();
        context.output()
                .print(
                        "Added " + name + " " + index.pack().version()
                                + added.replaced()
                                        .map(old -> " in place of " + old)
                                        .orElse("") + ", with "
                                + Words.count(index.katas().size(), "kata") + ". To begin: kata start "
                                + index.katas().get(0).id(),
                        "",
                        "A pack is code: its graders will run on this machine, with your permissions.",
                        "If you do not trust its author: kata pack remove " + name);
        return ExitCode.OK;
    }
}
