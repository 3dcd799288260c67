package skeletalimplementation;

import java.util.List;

/** The lines of a fixed text. */
public final class TextRows extends AbstractRows {
    private final List<String> lines;

    public TextRows(String text) {
        lines = text.lines().toList();
    }

    @Override
    public int count() {
        return lines.size();
    }

    @Override
    public String line(int index) {
        return lines.get(index);
    }
}
