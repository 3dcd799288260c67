package kata.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.cli.cohort.roster.Person;
import kata.cli.cohort.roster.RosterFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that take a class list. */
final class RosterOption {
    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "A class list, as CSV or plain names. It is stored, in place of any earlier one.")
    @Nullable
    Path file;

    /** Reads the roster, if one was given, and says which of its rows were passed over. */
    Optional<List<Person>> read(Context context) {
        if (file == null) {
            return Optional.empty();
        }
        RosterFile roster = RosterFile.read(context.resolve(file));
        roster.notices().forEach(context.output()::notice);
        return Optional.of(roster.people());
    }
}
