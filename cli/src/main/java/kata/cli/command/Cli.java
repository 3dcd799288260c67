package kata.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import kata.cli.render.Output;
import kata.cli.system.NearMiss;
import kata.cli.system.ToolFault;
import kata.cli.system.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs it, and turns whatever goes wrong into one message and an exit code. It never exits. */
public final class Cli {
    private static final List<String> COMMANDS = List.of("start", "check", "watch", "hint", "show", "solution", "reset", "list", "status", "doctor", "completion", "pack");

    private Cli() {}

    /** Runs one command, closes the context, and returns the exit code. */
    public static int run(Context context, String... args) {
        try (context) {
            try {
                // The worker starts first, so that the two JVMs get ready side by side.
                if (args.length > 0
                        && args[0].equals("check")
                        && context.installation().hasCompiler()) {
                    context.workers().prepare(1);
                }
                return parser(context, args).execute(args);
            } catch (RuntimeException e) {
                return report(context.output(), e);
            }
        }
    }

    /** Reading a command's annotations takes time, so only the one that is asked for is added. */
    static CommandLine parser(Context context, String... args) {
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
                .setParameterExceptionHandler((error, given) -> report(output, error))
                .setExecutionExceptionHandler((error, command, parsed) -> report(output, error));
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
            case "pack" -> PackCommand.withSubcommands(context);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int report(Output output, Exception error) {
        if (error instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return ExitCode.INTERRUPTED;
        }
        if (error instanceof ParameterException usage) {
            output.notice("kata: " + misuse(usage) + " For help: "
                    + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return ExitCode.USAGE;
        }
        if (error instanceof UserError || error instanceof ToolFault) {
            output.notice("kata: " + error.getMessage());
            return error instanceof UserError ? ExitCode.USAGE : ExitCode.FAULT;
        }
        if (error instanceof InvalidPathException || error instanceof UncheckedIOException) {
            output.notice("kata: A file cannot be used: " + error.getMessage() + ". Check its name and permissions.");
            return ExitCode.USAGE;
        }
        StackTraceElement[] stack = error.getStackTrace();
        output.notice("kata: This is a fault in kata itself, and your progress is unchanged. Please report it: " + error
                + (stack.length == 0 ? "" : " at " + stack[0]));
        return ExitCode.FAULT;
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
