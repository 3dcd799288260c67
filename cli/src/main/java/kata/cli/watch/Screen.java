package kata.cli.watch;

import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import kata.cli.system.UserError;
import kata.cli.watch.Key.Kind;
import org.jline.keymap.BindingReader;
import org.jline.keymap.KeyMap;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.InfoCmp.Capability;

/** The terminal, taken over for a full screen. Closing it, or any exit of the JVM, gives it back as it was. */
final class Screen implements AutoCloseable {
    private static final int ESCAPE_MILLIS = 50;

    private final Terminal terminal;
    private final Attributes original;
    private boolean restored;

    private Screen(Terminal terminal) {
        this.terminal = terminal;
        this.original = terminal.enterRawMode();
    }

    /** Takes the terminal. Both callbacks come on other threads. */
    static Screen open(Consumer<Key> onKey, Runnable onResize) {
        Screen screen;
        try {
            // Probing the terminal's abilities would cost a round trip, and swallow keys typed meanwhile.
            screen = new Screen(TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .graphemeCluster(false)
                    .encoding(StandardCharsets.UTF_8)
                    .build());
        } catch (IOException | IllegalStateException e) {
            throw new UserError(
                    "This terminal cannot show the watch screen (" + e.getMessage()
                            + "). For plain reports: kata watch | cat",
                    e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(screen::close));
        screen.terminal.handle(Terminal.Signal.WINCH, signal -> onResize.run());
        screen.terminal.handle(Terminal.Signal.INT, signal -> onKey.accept(new Key(Kind.QUIT, "")));
        screen.terminal.puts(Capability.enter_ca_mode);
        screen.terminal.puts(Capability.cursor_invisible);
        screen.terminal.puts(Capability.clear_screen);
        Thread keys = new Thread(() -> screen.readKeys(onKey), "kata-keys");
        keys.setDaemon(true);
        keys.start();
        return screen;
    }

    int columns() {
        Size size = terminal.getSize();
        return size.getColumns() > 0 ? size.getColumns() : 80;
    }

    int rows() {
        Size size = terminal.getSize();
        return size.getRows() > 0 ? size.getRows() : 24;
    }

    /** Replaces all that is shown. Lines are cut at the edge, so nothing wraps or scrolls. */
    synchronized void draw(List<String> lines) {
        if (restored) {
            return;
        }
        int columns = columns();
        int rows = rows();
        for (int row = 0; row < rows; row++) {
            terminal.puts(Capability.cursor_address, row, 0);
            terminal.puts(Capability.clr_eol);
            if (row < lines.size()) {
                AttributedString line = AttributedString.fromAnsi(lines.get(row));
                terminal.writer()
                        .print(line.columnSubSequence(0, row == rows - 1 ? columns - 1 : columns)
                                .toAnsi(terminal));
            }
        }
        terminal.flush();
    }

    @Override
    public synchronized void close() {
        if (restored) {
            return;
        }
        restored = true;
        try {
            terminal.puts(Capability.cursor_normal);
            terminal.puts(Capability.exit_ca_mode);
            terminal.flush();
            terminal.setAttributes(original);
            terminal.close();
        } catch (IOException | IOError | IllegalStateException gone) {
            // A terminal that has hung up, or that JLine's own hook has closed, needs nothing more.
        }
    }

    private void readKeys(Consumer<Key> onKey) {
        KeyMap<Kind> keys = new KeyMap<>();
        keys.setAmbiguousTimeout(ESCAPE_MILLIS);
        keys.setUnicode(Kind.TEXT);
        keys.setNomatch(Kind.OTHER);
        keys.bind(Kind.TEXT, KeyMap.range(" -~"));
        keys.bind(Kind.UP, "\033[A", "\033OA", KeyMap.ctrl('P'));
        keys.bind(Kind.DOWN, "\033[B", "\033OB", KeyMap.ctrl('N'));
        keys.bind(Kind.PAGE_UP, "\033[5~");
        keys.bind(Kind.PAGE_DOWN, "\033[6~");
        // Unbound, these would arrive as Escape and a stray letter.
        keys.bind(
                Kind.OTHER,
                "\033[C",
                "\033[D",
                "\033OC",
                "\033OD",
                "\033[H",
                "\033[F",
                "\033OH",
                "\033OF",
                "\033[1~",
                "\033[2~",
                "\033[3~",
                "\033[4~");
        keys.bind(Kind.ENTER, "\r", "\n");
        keys.bind(Kind.BACKSPACE, KeyMap.del(), KeyMap.ctrl('H'));
        keys.bind(Kind.ESCAPE, KeyMap.esc());
        keys.bind(Kind.QUIT, KeyMap.ctrl('C'), KeyMap.ctrl('D'));
        BindingReader reader = new BindingReader(terminal.reader());
        try {
            for (Kind kind = reader.readBinding(keys); kind != null; kind = reader.readBinding(keys)) {
                onKey.accept(new Key(kind, reader.getLastBinding()));
            }
        } catch (IOError | RuntimeException closed) {
            // The terminal is closed or gone, which ends the screen just as the end of input does.
        }
        onKey.accept(new Key(Kind.QUIT, ""));
    }
}
