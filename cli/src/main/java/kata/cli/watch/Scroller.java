package kata.cli.watch;

import java.util.ArrayList;
import java.util.List;
import kata.cli.render.Theme;

/** A window onto more lines than fit. */
final class Scroller {
    private int top;

    void move(int lines) {
        top += lines;
    }

    void toStart() {
        top = 0;
    }

    void toEnd() {
        top = Integer.MAX_VALUE / 2;
    }

    /** Exactly this many rows, of which the last says so when there is more. */
    List<String> window(List<String> lines, int rows, Theme theme) {
        boolean fits = lines.size() <= rows || rows < 2;
        int room = Math.max(0, fits ? rows : rows - 1);
        top = Math.max(0, Math.min(top, lines.size() - room));
        List<String> shown = new ArrayList<>(lines.subList(top, Math.min(lines.size(), top + room)));
        if (!fits) {
            shown.add(theme.faint("  -- lines " + (top + 1) + " to " + (top + room) + " of " + lines.size()
                    + ": Up and Down scroll --"));
        }
        while (shown.size() < rows) {
            shown.add("");
        }
        return shown;
    }
}
