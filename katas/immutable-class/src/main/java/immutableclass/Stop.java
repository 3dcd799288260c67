package immutableclass;

import java.util.Objects;

/** A place where a van stops, and how long it waits there. */
public final class Stop {
    private final String place;
    private int minutes;

    public Stop(String place, int minutes) {
        this.place = Objects.requireNonNull(place, "place");
        this.minutes = minutes;
    }

    public String place() {
        return place;
    }

    public int minutes() {
        return minutes;
    }

    public void setMinutes(int minutes) {
        this.minutes = minutes;
    }
}
