package dependencyinversion.app;

import dependencyinversion.hardware.BusTimeoutException;
import dependencyinversion.hardware.Channels;
import dependencyinversion.hardware.ProbeBus;
import dependencyinversion.hardware.RelayBoard;
import dependencyinversion.policy.Irrigation;
import java.util.OptionalInt;

public final class Greenhouse {
    public static Irrigation assemble(ProbeBus bus, RelayBoard relays) {
        return new Irrigation(
                bed -> {
                    try {
                        return OptionalInt.of(bus.millivolts(Channels.probe(bed)) / 30);
                    } catch (BusTimeoutException e) {
                        return OptionalInt.empty();
                    }
                },
                (bed, seconds) -> relays.pulse(Channels.valve(bed), seconds * 1000L));
    }
}
