package kata.cli.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fusesource.jansi.Ansi;

/**
 * What the reader's terminal can show. Any text that a learner, an author or their code wrote goes through
 * {@link #safe} or {@link #wrap} before it is styled.
 *
 * @param width in columns
 */
public record Theme(boolean colour, boolean unicode, int width) {
    /** For text inside a document. */
    public static final Theme PLAIN = new Theme(false, true, 100);

    public Theme withWidth(int columns) {
        return new Theme(colour, unicode, columns);
    }

    public String good(String text) {
        return colour ? new Ansi().fgGreen() + text + new Ansi().reset() : text;
    }

    public String bad(String text) {
        return colour ? new Ansi().fgRed() + text + new Ansi().reset() : text;
    }

    public String warning(String text) {
        return colour ? new Ansi().fgYellow() + text + new Ansi().reset() : text;
    }

    public String code(String text) {
        return colour ? new Ansi().fgCyan() + text + new Ansi().reset() : text;
    }

    public String strong(String text) {
        return colour ? new Ansi().bold() + text + new Ansi().reset() : text;
    }

    public String faint(String text) {
        return colour ? new Ansi().a(Ansi.Attribute.INTENSITY_FAINT) + text + new Ansi().reset() : text;
    }

    /** A bar of this many columns, filled by the part done. */
    public String bar(int done, int total, int columns) {
        int filled = total == 0 ? 0 : Math.max(done > 0 ? 1 : 0, (int) ((long) done * columns / total));
        return good((unicode ? "\u2588" : "#").repeat(filled))
                + faint((unicode ? "\u2591" : ".").repeat(columns - filled));
    }

    /** One line in which whatever could steer the terminal, or that it cannot show, is spelled out as in Java. */
    public String safe(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (c == '\t') {
                shown.append("    ");
            } else if ((c >= ' ' && c <= '~') || (unicode && isPrintable(c))) {
                shown.appendCodePoint(c);
            } else {
                for (char unit : Character.toChars(c)) {
                    shown.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
                }
            }
        }
        return shown.toString();
    }

    /** Like {@link #safe}, but line feeds stay. */
    public String safeLines(String text) {
        return Arrays.stream(text.split("\n", -1)).map(this::safe).collect(Collectors.joining("\n"));
    }

    /** Safe lines under an indent. Prose is folded to the width; a line that is indented as code is left whole. */
    public List<String> wrap(String text, int indent) {
        String margin = " ".repeat(indent);
        List<String> lines = new ArrayList<>();
        for (String raw : text.split("\n", -1)) {
            String line = safe(raw);
            String hanging = line.startsWith("  ") ? "    " : "";
            int room = Math.max(20, width - indent);
            while (line.length() > room && !raw.startsWith("    ") && !raw.startsWith("  > ")) {
                int cut = line.lastIndexOf(' ', room);
                cut = cut > hanging.length() ? cut : line.indexOf(' ', room);
                if (cut < 0) {
                    break;
                }
                lines.add(margin + line.substring(0, cut).stripTrailing());
                line = hanging + line.substring(cut + 1).stripLeading();
            }
            lines.add(line.isEmpty() ? "" : margin + line);
        }
        return lines;
    }

    /** A safe text, cut or padded to exactly this many columns. */
    public String cell(String text, int columns) {
        String shown = safe(text);
        return shown.length() > columns
                ? shown.substring(0, Math.max(0, columns - 3)) + "..."
                : shown + " ".repeat(columns - shown.length());
    }

    private static boolean isPrintable(int c) {
        int type = Character.getType(c);
        return c != 0xFFFE
                && c != 0xFFFF
                && type != Character.CONTROL
                // The two joiners are part of how Persian names and emoji are spelled.
                && (type != Character.FORMAT || c == 0x200C || c == 0x200D)
                && type != Character.SURROGATE
                && type != Character.LINE_SEPARATOR
                && type != Character.PARAGRAPH_SEPARATOR;
    }
}
