package observer.station;

import observer.gauge.RiverGauge;

/** Wires up the equipment at a bridge. */
public final class Station {
    private static final System.Logger LOG = System.getLogger(Station.class.getName());

    private Station() {}

    /** Returns a new gauge that feeds this chart and this siren. */
    public static RiverGauge install(Chart chart, Siren siren) {
        RiverGauge gauge = new RiverGauge(failure -> LOG.log(System.Logger.Level.ERROR, "An observer failed", failure));
        gauge.subscribe(chart::plot);
        gauge.subscribe(siren::update);
        return gauge;
    }
}
