package kata.cli.command;

import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * Reads the command lines that learners type all day: a command, perhaps a name, and no option. Starting picocli takes
 * longer than such a command's whole work, so it is kept for every other line.
 */
final class PlainLine {
    private PlainLine() {}

    static Optional<Callable<Integer>> read(Context context, String... args) {
        if (args.length == 0 || args.length > 2 || args[args.length - 1].startsWith("-")) {
            return Optional.empty();
        }
        String name = args.length == 2 ? args[1] : null;
        switch (args[0]) {
            case "start" -> {
                StartCommand start = new StartCommand(context);
                start.name = name;
                return Optional.of(start);
            }
            case "check" -> {
                CheckCommand check = new CheckCommand(context);
                check.target = name;
                return Optional.of(check);
            }
            case "hint" -> {
                HintCommand hint = new HintCommand(context);
                hint.kata.name = name;
                return Optional.of(hint);
            }
            case "list" -> {
                return name == null ? Optional.of(new ListCommand(context)) : Optional.empty();
            }
            case "status" -> {
                return name == null ? Optional.of(new StatusCommand(context)) : Optional.empty();
            }
            default -> {
                return Optional.empty();
            }
        }
    }
}
