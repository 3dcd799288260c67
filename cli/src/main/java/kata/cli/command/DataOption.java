package kata.cli.command;

import java.nio.file.Path;
import kata.cli.render.Words;
import picocli.CommandLine.Option;

/** The option of every cohort command. */
final class DataOption {
    private static final String USUAL = "cohort.db";

    @Option(names = "--data", paramLabel = "FILE", description = "The cohort's SQLite file. Default: cohort.db.")
    Path file = Path.of(USUAL);

    /** What a follow-up command needs in order to mean the same file: nothing, or this option after a space. */
    String asArgument() {
        return file.toString().equals(USUAL) ? "" : " --data " + Words.shellWord(file.toString());
    }
}
