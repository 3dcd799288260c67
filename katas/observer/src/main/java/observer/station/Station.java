package observer.station;

import observer.gauge.RiverGauge;

/** Wires up the equipment at a bridge. */
public final class Station {
    private Station() {}

    /** Returns a new gauge that feeds this chart and this siren. */
    public static RiverGauge install(Chart chart, Siren siren) {
        return new RiverGauge(chart, siren);
    }
}
