package immutableclass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The stops of a delivery van, in order. A place may come up more than once. Routes are immutable. */
public final class Route {
    private final List<Stop> stops;

    public Route(List<Stop> stops) {
        this.stops = List.copyOf(stops);
    }

    /** Returns the stops, as an unmodifiable list. */
    public List<Stop> stops() {
        return stops;
    }

    /** Returns the minutes spent waiting at all the stops together. */
    public int waitingMinutes() {
        return stops.stream().mapToInt(Stop::minutes).sum();
    }

    /** Returns the route with one more stop at its end. */
    public Route then(Stop stop) {
        List<Stop> longer = new ArrayList<>(stops);
        longer.add(stop);
        return new Route(longer);
    }

    /** Returns the route without any stop at this place. */
    public Route skipping(String place) {
        return new Route(
                stops.stream().filter(stop -> !stop.place().equals(place)).toList());
    }

    /** Returns the route with a wait that is longer by so many minutes at each stop at this place. */
    public Route delayedAt(String place, int minutes) {
        return new Route(stops.stream()
                .map(stop -> stop.place().equals(place) ? new Stop(place, stop.minutes() + minutes) : stop)
                .toList());
    }

    /** Returns the route driven the other way round. */
    public Route reversed() {
        List<Stop> backwards = new ArrayList<>(stops);
        Collections.reverse(backwards);
        return new Route(backwards);
    }
}
