package singleresponsibility.layout;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import singleresponsibility.model.Overtime;

/** Knows what the printed report looks like. */
public final class TextLayout {
    /** Returns a line for each entry, in the order given. */
    public String render(List<Overtime> entries) {
        return entries.isEmpty()
                ? "No overtime\n"
                : entries.stream().map(TextLayout::line).collect(Collectors.joining());
    }

    private static String line(Overtime entry) {
        String time = String.format(Locale.ROOT, "%d:%02d", entry.minutes() / 60, entry.minutes() % 60);
        return entry.badge() + ": " + time + (entry.needsApproval() ? " (needs approval)\n" : "\n");
    }
}
