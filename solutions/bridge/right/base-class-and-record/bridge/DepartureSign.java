package bridge;

import java.util.List;

public final class DepartureSign extends Sign {
    public DepartureSign(Panel panel) {
        super(panel);
    }

    public void show(String destination, int minutes) {
        String wait = minutes == 0 ? " due" : " " + minutes + " min";
        int room = panel.width() - wait.length();
        panel.draw(List.of(String.format("%-" + room + "." + room + "s%s", destination, wait)));
    }
}
