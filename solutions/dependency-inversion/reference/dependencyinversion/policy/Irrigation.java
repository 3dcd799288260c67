package dependencyinversion.policy;

import java.util.List;
import java.util.OptionalInt;

/** The growers' rule for watering. */
public final class Irrigation {
    private final Moisture moisture;
    private final Water water;

    public Irrigation(Moisture moisture, Water water) {
        this.moisture = moisture;
        this.water = water;
    }

    /**
     * Measures each bed once, in order, and waters it for 10 seconds per percent that it lacks, but for 120 at most. A
     * bed that lacks nothing is left alone. A bed without a reading gets 30 seconds, to be safe.
     */
    public void tend(List<Bed> beds) {
        for (Bed bed : beds) {
            OptionalInt percent = moisture.percentIn(bed);
            int seconds = percent.isPresent() ? Math.min(120, (bed.wantedPercent() - percent.getAsInt()) * 10) : 30;
            if (seconds > 0) {
                water.give(bed, seconds);
            }
        }
    }
}
