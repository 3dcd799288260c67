package dependencyinversion.hardware;

/** The vendor's driver for the valves. */
public interface RelayBoard {
    void pulse(int channel, long milliseconds);
}
