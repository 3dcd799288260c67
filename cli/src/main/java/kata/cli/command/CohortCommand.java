package kata.cli.command;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "cohort", description = "For instructors: regrade, report, and serve a live dashboard.")
final class CohortCommand {
    @Mixin
    HelpOption help;

    private CohortCommand() {}

    static CommandLine withSubcommands(Context context) {
        return new CommandLine(new CohortCommand())
                .addSubcommand(new CohortGradeCommand(context))
                .addSubcommand(new CohortReportCommand(context))
                .addSubcommand(new CohortServeCommand(context));
    }
}
