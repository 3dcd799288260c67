package dependencyinversion.hardware;

import dependencyinversion.policy.Bed;

/** How the beds are cabled. */
public final class Channels {
    private Channels() {}

    public static int probe(Bed bed) {
        return bed.number() - 1;
    }

    public static int valve(Bed bed) {
        return bed.number() + 15;
    }
}
