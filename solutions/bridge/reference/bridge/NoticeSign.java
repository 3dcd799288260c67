package bridge;

import java.util.ArrayList;
import java.util.List;

/** Shows a message to passengers. */
public class NoticeSign {
    private final Panel panel;

    public NoticeSign(Panel panel) {
        this.panel = panel;
    }

    /** Draws the text, with as many words on each line as fit. No word may be longer than a line. */
    public void show(String text) {
        int width = panel.width();
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ")) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        panel.draw(lines);
    }
}
