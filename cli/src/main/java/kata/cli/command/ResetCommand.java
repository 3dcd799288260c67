package kata.cli.command;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import kata.cli.system.UserError;
import kata.cli.workspace.KataFolder;
import kata.cli.workspace.Reset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "reset", description = "Go back to the starter, after saving a backup.")
final class ResetCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    KataArgument kata = new KataArgument();

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask first.")
    boolean yes;

    ResetCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        KataFolder folder = context.desk().locate(kata.name);
        if (!yes && !confirmed(folder.kata().id())) {
            context.output().say("Nothing was changed.");
            return ExitCode.OK;
        }
        Path backup = Reset.run(folder);
        context.output()
                .print(
                        folder.kata().id() + " is back to its starter. Your version is saved in",
                        "  " + context.output().theme().safe(context.desk().display(backup)));
        return ExitCode.OK;
    }

    private boolean confirmed(String id) throws IOException {
        if (!context.interactive()) {
            throw new UserError(
                    "There is no terminal to ask on, so nothing was changed. To reset, with a backup: kata reset " + id
                            + " --yes");
        }
        context.output().out().print("Put " + id + " back to its starter? Your version is backed up first. [y/N] ");
        context.output().out().flush();
        String answer = new BufferedReader(new InputStreamReader(context.input(), StandardCharsets.UTF_8)).readLine();
        return answer != null && answer.strip().matches("(?i)y|yes");
    }
}
