package observer.gauge;

import observer.station.Chart;
import observer.station.Siren;

/** The water level at one bridge. It starts at 0 cm, and is used by one thread. */
public final class RiverGauge {
    private final Chart chart;
    private final Siren siren;
    private int level;

    public RiverGauge(Chart chart, Siren siren) {
        this.chart = chart;
        this.siren = siren;
    }

    /** Takes a reading. If it differs from the current level, it becomes the level and is then passed on. */
    public void record(int centimetres) {
        if (centimetres == level) {
            return;
        }
        level = centimetres;
        chart.plot(centimetres);
        siren.update(centimetres);
    }

    public int level() {
        return level;
    }
}
