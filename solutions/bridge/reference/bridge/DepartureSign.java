package bridge;

import java.util.List;

/** Shows the next tram. */
public class DepartureSign {
    private final Panel panel;

    public DepartureSign(Panel panel) {
        this.panel = panel;
    }

    /** Draws one full line: the destination, cut short if need be, at least one space, and the wait on the right. */
    public void show(String destination, int minutes) {
        String wait = minutes == 0 ? "due" : minutes + " min";
        int room = panel.width() - wait.length() - 1;
        String name = destination.substring(0, Math.min(destination.length(), room));
        panel.draw(List.of(name + " ".repeat(room - name.length() + 1) + wait));
    }
}
