package kata.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import kata.cli.command.Context;
import kata.cli.render.Output;
import kata.cli.render.Theme;
import kata.cli.system.Installation;
import kata.cli.system.UserFolders;
import org.fusesource.jansi.AnsiConsole;

/** Reads this process's surroundings. Nothing else looks at the environment or the standard streams. */
final class ProcessContext {
    private static final int USUAL_WIDTH = 80;

    private ProcessContext() {}

    static Context create() {
        Map<String, String> environment = System.getenv();
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        // The launcher script knows which streams are terminals; asking from here would load native code.
        String terminals = System.getProperty("kata.terminals", "");
        if (windows && AnsiConsole.out().getTerminalWidth() > 0) {
            terminals = "in,out,err";
        }
        boolean dumb = "dumb".equals(environment.get("TERM"));
        boolean colour = terminals.contains("out")
                && !dumb
                && environment.getOrDefault("NO_COLOR", "").isEmpty();
        String locale = System.getProperty("kata.locale", "").toUpperCase(Locale.ROOT);
        Theme theme = new Theme(colour, locale.contains("UTF-8") || locale.contains("UTF8"), width(environment));
        Output output = windows && colour
                ? new Output(AnsiConsole.out(), AnsiConsole.err(), theme, true)
                : new Output(stream(FileDescriptor.out), stream(FileDescriptor.err), theme, terminals.contains("err"));
        Path workingFolder = Path.of("").toAbsolutePath();
        return new Context(
                workingFolder,
                environment,
                System.in,
                output,
                terminals.contains("in,out"),
                Clock.systemUTC(),
                Installation.running(),
                UserFolders.of(environment, system, workingFolder));
    }

    private static int width(Map<String, String> environment) {
        String columns = environment.getOrDefault("COLUMNS", "");
        return !columns.isEmpty() && columns.matches("\\d{2,4}")
                ? Math.max(40, Math.min(100, Integer.parseInt(columns)))
                : USUAL_WIDTH;
    }

    private static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(descriptor)), false, UTF_8);
    }
}
