package kata.cli.pack;

import java.nio.file.Path;

/** Something in a pack that its author must change. */
public final class PackError extends Exception {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;

    /** An error at a line of a file, or at none when the line is 0. */
    public PackError(Path file, int line, String message) {
        super(message);
        this.file = file.toString();
        this.line = line;
    }

    public Path file() {
        return Path.of(file);
    }

    public int line() {
        return line;
    }

    /** The file, the line and the message. */
    public String describe() {
        return file + (line > 0 ? ":" + line : "") + ": " + getMessage();
    }
}
