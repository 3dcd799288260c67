package dependencyinversion.hardware;

import dependencyinversion.policy.Bed;
import dependencyinversion.policy.Water;

/** Waters through the vendor's relays. */
public final class RelayValves implements Water {
    private final RelayBoard relays;

    public RelayValves(RelayBoard relays) {
        this.relays = relays;
    }

    @Override
    public void give(Bed bed, int seconds) {
        relays.pulse(Channels.valve(bed), seconds * 1000L);
    }
}
