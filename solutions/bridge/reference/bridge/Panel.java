package bridge;

import java.util.List;

/** Hardware that shows lines of text. */
public interface Panel {
    /** Returns how many characters fit on a line at present: 10 or more. */
    int width();

    /** Replaces what is shown with these lines. */
    void draw(List<String> lines);
}
