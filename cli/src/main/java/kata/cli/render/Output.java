package kata.cli.render;

import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A command's two streams: its result goes to the first, and everything else to the second. */
public final class Output {
    private final PrintStream out;
    private final PrintStream err;
    private final Theme theme;
    private final boolean errIsTerminal;
    private boolean showsProgress;
    private @Nullable Consumer<String> diverted;

    public Output(PrintStream out, PrintStream err, Theme theme, boolean errIsTerminal) {
        this.out = out;
        this.err = err;
        this.theme = theme;
        this.errIsTerminal = errIsTerminal;
    }

    public Theme theme() {
        return theme;
    }

    public PrintStream out() {
        return out;
    }

    public PrintStream err() {
        return err;
    }

    /** Prints lines that are already safe, or a machine format's document. */
    public void print(String... lines) {
        print(List.of(lines));
    }

    public synchronized void print(List<String> lines) {
        endProgress();
        if (!lines.isEmpty()) {
            out.print(String.join("\n", lines) + "\n");
        }
        out.flush();
    }

    /** Prints prose, folded to the terminal. */
    public void say(String text) {
        print(theme.wrap(text, 0));
    }

    /** Tells the user something on standard error. It is not folded, so that a path in it can be copied. */
    public synchronized void notice(String text) {
        if (diverted != null) {
            diverted.accept(text);
            return;
        }
        endProgress();
        for (String line : text.split("\n", -1)) {
            err.print(theme.safe(line) + "\n");
        }
        err.flush();
    }

    /** Hands notices to a full screen, which they would otherwise scribble over; null ends that. */
    public synchronized void divertNotices(@Nullable Consumer<String> receiver) {
        diverted = receiver;
    }

    /** Shows how far a long job is, on one line that the next output replaces. Without a terminal it shows nothing. */
    public synchronized void progress(int done, int total, String what) {
        if (errIsTerminal) {
            String count = " " + done + "/" + total + " ";
            err.print("\r" + theme.bar(done, total, 20) + count
                    + theme.cell(what, Math.max(4, theme.width() - 21 - count.length())));
            err.flush();
            showsProgress = true;
        }
    }

    public synchronized void endProgress() {
        if (showsProgress) {
            err.print("\r" + " ".repeat(theme.width() - 1) + "\r");
            err.flush();
            showsProgress = false;
        }
    }
}
