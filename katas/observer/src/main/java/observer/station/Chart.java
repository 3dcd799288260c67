package observer.station;

import java.util.ArrayList;
import java.util.List;

/** The curve on the station's screen. */
public final class Chart {
    private final List<Integer> points = new ArrayList<>();

    public void plot(int centimetres) {
        points.add(centimetres);
    }

    public List<Integer> points() {
        return List.copyOf(points);
    }
}
