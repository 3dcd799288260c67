package kata.cli.command;

import kata.cli.grading.Limits;
import kata.cli.system.UserError;
import picocli.CommandLine.Option;

/** The option of every command that grades. */
final class TimeoutOption {
    private static final int MOST_SECONDS = 86_400;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Raise the limit for one check from 3 s to this, and for a run to five times this.")
    int seconds = 1;

    Limits limits() {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new UserError("--timeout must be from 1 to " + MOST_SECONDS + " seconds, but is " + seconds + ".");
        }
        return Limits.raisedTo(seconds);
    }
}
