package bridge;

import java.util.List;

/** Shows the next tram. */
public abstract class DepartureSign {
    /** Draws one full line: the destination, cut short if need be, at least one space, and the wait on the right. */
    public void show(String destination, int minutes) {
        String wait = minutes == 0 ? "due" : minutes + " min";
        int room = width() - wait.length() - 1;
        String name = destination.substring(0, Math.min(destination.length(), room));
        draw(List.of(name + " ".repeat(room - name.length() + 1) + wait));
    }

    /** Returns how many characters fit on a line: 10 or more. */
    protected abstract int width();

    /** Replaces what is shown with these lines. */
    protected abstract void draw(List<String> lines);
}
