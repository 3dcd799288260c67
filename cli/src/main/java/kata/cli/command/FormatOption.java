package kata.cli.command;

import picocli.CommandLine.Option;

/** The option of commands that answer either a person or a program. */
final class FormatOption {
    enum Kind {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    Kind kind = Kind.TEXT;

    boolean isJson() {
        return kind == Kind.JSON;
    }
}
