package bridge;

import java.util.ArrayList;
import java.util.List;

/** Shows a message to passengers. */
public abstract class NoticeSign {
    /** Draws the text, with as many words on each line as fit. No word may be longer than a line. */
    public void show(String text) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ")) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width()) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        draw(lines);
    }

    /** Returns how many characters fit on a line: 10 or more. */
    protected abstract int width();

    /** Replaces what is shown with these lines. */
    protected abstract void draw(List<String> lines);
}
