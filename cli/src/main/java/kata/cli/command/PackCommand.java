package kata.cli.command;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "pack", description = "Write, verify and add packs of katas.")
final class PackCommand {
    @Mixin
    HelpOption help;

    private PackCommand() {}

    static CommandLine withSubcommands(Context context) {
        return new CommandLine(new PackCommand()).addSubcommand(new PackVerifyCommand(context));
    }
}
