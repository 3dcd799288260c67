package adapter.orchard;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Keeps blossom from freezing. */
public final class FrostGuard {
    private static final Duration BURST = Duration.ofSeconds(150);

    private final Station station;

    public FrostGuard(Station station) {
        this.station = station;
    }

    /** Sprinkles each row that is below 1 degree, and returns the rows that failed and need a visit. */
    public List<Integer> patrol(int rows) {
        List<Integer> failed = new ArrayList<>();
        for (int row = 1; row <= rows; row++) {
            try {
                if (station.celsius(row) < 1) {
                    station.sprinkle(row, BURST);
                }
            } catch (StationException e) {
                failed.add(row);
            }
        }
        return failed;
    }
}
