package kata.cli.command;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.render.Output;
import kata.cli.system.ToolFault;
import kata.cli.system.UserError;

/** Parses a command line, runs it, and turns whatever goes wrong into one message and an exit code. It never exits. */
public final class Cli {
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
                Optional<Callable<Integer>> plain = PlainLine.read(context, args);
                return plain.isPresent()
                        ? plain.get().call()
                        : Parser.of(context, args).execute(args);
            } catch (Exception e) {
                return report(context.output(), e);
            }
        }
    }

    static int report(Output output, Exception error) {
        if (error instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return ExitCode.INTERRUPTED;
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
}
