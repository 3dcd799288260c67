package kata.cli;

import kata.cli.command.Cli;
import kata.cli.command.Context;

/** The {@code kata} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Context context = ProcessContext.create();
        int exitCode = Cli.run(context, args);
        System.exit(exitCode);
    }
}
