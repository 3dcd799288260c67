package adapter;

import adapter.orchard.Station;
import adapter.orchard.StationException;
import adapter.vendor.AgriBus;
import java.io.IOException;
import java.time.Duration;

/** Presents an AgriBus controller as a {@link Station}. */
public final class AgriBusStation implements Station {
    private final AgriBus bus;

    public AgriBusStation(AgriBus bus) {
        this.bus = bus;
    }

    @Override
    public double celsius(int row) {
        int tenths;
        try {
            tenths = bus.readProbe(port(row));
        } catch (IOException e) {
            throw new StationException("Cannot read row " + row, e);
        }
        if (tenths == AgriBus.NO_PROBE) {
            throw new StationException("The probe of row " + row + " is unplugged");
        }
        return (tenths / 10.0 - 32) * 5 / 9;
    }

    @Override
    public void sprinkle(int row, Duration time) {
        if (time.isZero()) {
            return; // To the bus, 0 minutes means for ever.
        }
        int minutes = Math.toIntExact(time.plusMinutes(1).minusNanos(1).toMinutes());
        try {
            if (!bus.openValve(port(row), minutes)) {
                throw new StationException("The valve of row " + row + " did not open");
            }
        } catch (IOException e) {
            throw new StationException("Cannot sprinkle row " + row, e);
        }
    }

    private static int port(int row) {
        return row - 1;
    }
}
