package immutableclass;

import java.util.Collections;
import java.util.List;

/** The stops of a delivery van, in order. A place may come up more than once. */
public class Route {
    private List<Stop> stops;

    public Route(List<Stop> stops) {
        this.stops = stops;
    }

    public List<Stop> stops() {
        return stops;
    }

    /** Returns the minutes spent waiting at all the stops together. */
    public int waitingMinutes() {
        return stops.stream().mapToInt(Stop::minutes).sum();
    }

    /** Returns the route with one more stop at its end. */
    public Route then(Stop stop) {
        stops.add(stop);
        return this;
    }

    /** Returns the route without any stop at this place. */
    public Route skipping(String place) {
        stops.removeIf(stop -> stop.place().equals(place));
        return this;
    }

    /** Returns the route with a wait that is longer by so many minutes at each stop at this place. */
    public Route delayedAt(String place, int minutes) {
        for (Stop stop : stops) {
            if (stop.place().equals(place)) {
                stop.setMinutes(stop.minutes() + minutes);
            }
        }
        return this;
    }

    /** Returns the route driven the other way round. */
    public Route reversed() {
        Collections.reverse(stops);
        return this;
    }
}
