package dependencyinversion.policy;

import dependencyinversion.hardware.BusTimeoutException;
import dependencyinversion.hardware.Channels;
import dependencyinversion.hardware.ProbeBus;
import dependencyinversion.hardware.RelayBoard;
import java.util.List;

/** The growers' rule for watering. */
public final class Irrigation {
    private final ProbeBus bus;
    private final RelayBoard relays;

    public Irrigation(ProbeBus bus, RelayBoard relays) {
        this.bus = bus;
        this.relays = relays;
    }

    /**
     * Measures each bed once, in order, and waters it for 10 seconds per percent that it lacks, but for 120 at most. A
     * bed that lacks nothing is left alone. A bed without a reading gets 30 seconds, to be safe.
     */
    public void tend(List<Bed> beds) {
        for (Bed bed : beds) {
            int seconds;
            try {
                int percent = bus.millivolts(Channels.probe(bed)) / 30;
                seconds = Math.min(120, (bed.wantedPercent() - percent) * 10);
            } catch (BusTimeoutException e) {
                seconds = 30;
            }
            if (seconds > 0) {
                relays.pulse(Channels.valve(bed), seconds * 1000L);
            }
        }
    }
}
