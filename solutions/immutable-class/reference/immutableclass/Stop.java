package immutableclass;

import java.util.Objects;

/** A place where a van stops, and how long it waits there. */
public record Stop(String place, int minutes) {
    public Stop {
        Objects.requireNonNull(place, "place");
    }
}
