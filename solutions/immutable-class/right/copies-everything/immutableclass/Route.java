package immutableclass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

public record Route(List<Stop> stops) {
    public Route {
        stops = copy(stops);
    }

    @Override
    public List<Stop> stops() {
        return copy(stops);
    }

    public int waitingMinutes() {
        return stops.stream().mapToInt(Stop::minutes).sum();
    }

    public Route then(Stop stop) {
        return edited(list -> list.add(stop));
    }

    public Route skipping(String place) {
        return edited(list -> list.removeIf(stop -> stop.place().equals(place)));
    }

    public Route delayedAt(String place, int minutes) {
        return edited(list -> list.stream()
                .filter(stop -> stop.place().equals(place))
                .forEach(stop -> stop.setMinutes(stop.minutes() + minutes)));
    }

    public Route reversed() {
        return edited(Collections::reverse);
    }

    private Route edited(Consumer<List<Stop>> edit) {
        List<Stop> list = stops();
        edit.accept(list);
        return new Route(list);
    }

    private static List<Stop> copy(List<Stop> stops) {
        List<Stop> copy = new ArrayList<>();
        stops.forEach(stop -> copy.add(new Stop(stop.place(), stop.minutes())));
        return copy;
    }
}
