package dependencyinversion.hardware;

import dependencyinversion.policy.Bed;
import dependencyinversion.policy.Moisture;
import java.util.OptionalInt;

/** Reads the soil through the vendor's bus. */
public final class WiredProbes implements Moisture {
    private static final int MILLIVOLTS_PER_PERCENT = 30;

    private final ProbeBus bus;

    public WiredProbes(ProbeBus bus) {
        this.bus = bus;
    }

    @Override
    public OptionalInt percentIn(Bed bed) {
        try {
            return OptionalInt.of(bus.millivolts(Channels.probe(bed)) / MILLIVOLTS_PER_PERCENT);
        } catch (BusTimeoutException noAnswer) {
            return OptionalInt.empty();
        }
    }
}
