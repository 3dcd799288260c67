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
        return new CommandLine(new PackCommand())
                .addSubcommand(new PackNewCommand(context))
                .addSubcommand(new PackVerifyCommand(context))
                .addSubcommand(new PackAddCommand(context))
                .addSubcommand(new PackListCommand(context))
                .addSubcommand(new PackRemoveCommand(context));
    }
}
