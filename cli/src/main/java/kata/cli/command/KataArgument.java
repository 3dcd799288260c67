package kata.cli.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The optional argument of commands that are about one kata. */
final class KataArgument {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "A kata, or a path in its folder. Default: the kata you stand in, else the one last started.")
    @Nullable
    String name;
}
