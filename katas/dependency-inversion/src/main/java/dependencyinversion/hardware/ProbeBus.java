package dependencyinversion.hardware;

/** The vendor's driver for the soil probes. A probe gives 30 mV per percent of moisture. */
public interface ProbeBus {
    int millivolts(int channel) throws BusTimeoutException;
}
