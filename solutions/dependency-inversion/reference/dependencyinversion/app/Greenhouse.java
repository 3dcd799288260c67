package dependencyinversion.app;

import dependencyinversion.hardware.ProbeBus;
import dependencyinversion.hardware.RelayBoard;
import dependencyinversion.hardware.RelayValves;
import dependencyinversion.hardware.WiredProbes;
import dependencyinversion.policy.Irrigation;

/** Puts the program together when it starts. */
public final class Greenhouse {
    private Greenhouse() {}

    /** Returns the irrigation for the installed hardware. */
    public static Irrigation assemble(ProbeBus bus, RelayBoard relays) {
        return new Irrigation(new WiredProbes(bus), new RelayValves(relays));
    }
}
