package kata.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import kata.cli.render.Output;
import kata.cli.system.NearMiss;
import kata.cli.system.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line, as picocli reads it. */
final class Parser {
    private static final List<String> COMMANDS = List.of(
            "start",
            "check",
            "watch",
            "hint",
            "show",
            "solution",
            "reset",
            "list",
            "status",
            "doctor",
            "completion",
            "join",
            "sync",
            "leave",
            "cohort",
            "pack");

    private Parser() {}

    /** Reading a command's annotations takes time, so only the one that is asked for is added. */
    static CommandLine of(Context context, String... args) {
        Output output = context.output();
        CommandLine parser = new CommandLine(new KataCommand(context));
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            parser.addSubcommand(name, command(name, context));
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setColorScheme(
                        CommandLine.Help.defaultColorScheme(output.theme().colour() ? Ansi.ON : Ansi.OFF))
                .setOut(new PrintWriter(new OutputStreamWriter(output.out(), UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(output.err(), UTF_8), true))
                .setParameterExceptionHandler((error, given) -> Cli.report(
                        output,
                        new UserError(misuse(error) + " For help: "
                                + error.getCommandLine().getCommandSpec().qualifiedName() + " --help")))
                .setExecutionExceptionHandler((error, command, parsed) -> Cli.report(output, error));
    }

    private static Object command(String name, Context context) {
        return switch (name) {
            case "start" -> new StartCommand(context);
            case "check" -> new CheckCommand(context);
            case "watch" -> new WatchCommand(context);
            case "hint" -> new HintCommand(context);
            case "show" -> new ShowCommand(context);
            case "solution" -> new SolutionCommand(context);
            case "reset" -> new ResetCommand(context);
            case "status" -> new StatusCommand(context);
            case "doctor" -> new DoctorCommand(context);
            case "completion" -> new CompletionCommand(context);
            case "list" -> new ListCommand(context);
            case "join" -> new JoinCommand(context);
            case "sync" -> new SyncCommand(context);
            case "leave" -> new LeaveCommand(context);
            case "cohort" -> CohortCommand.withSubcommands(context);
            case "pack" -> PackCommand.withSubcommands(context);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String misuse(ParameterException error) {
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            CommandLine command = error.getCommandLine();
            if (word.startsWith("-")) {
                return "There is no option " + word + "."
                        + NearMiss.suggest(
                                word, command.getCommandSpec().optionsMap().keySet());
            }
            if (!command.getSubcommands().isEmpty()) {
                return "There is no command '" + word + "'."
                        + NearMiss.suggest(word, command.getSubcommands().keySet());
            }
            return "'" + word + "' is one argument too many.";
        }
        return error.getMessage() + ".";
    }
}
