package adapter;

import adapter.orchard.Station;
import adapter.orchard.StationException;
import adapter.vendor.AgriBus;
import java.io.IOException;
import java.time.Duration;

public record AgriBusStation(AgriBus bus) implements Station {
    private interface Call<T> {
        T run() throws IOException;
    }

    public double celsius(int row) {
        int raw = translated(() -> bus.readProbe(row - 1));
        if (raw == AgriBus.NO_PROBE) {
            throw new StationException("no probe");
        }
        return (raw - 320) / 18f;
    }

    public void sprinkle(int row, Duration time) {
        int minutes = (int) Math.ceil(time.toMillis() / 60_000.0);
        if (minutes > 0 && !translated(() -> bus.openValve(row - 1, minutes))) {
            throw new StationException("stuck");
        }
    }

    private static <T> T translated(Call<T> call) {
        try {
            return call.run();
        } catch (IOException e) {
            throw new StationException("bus", e);
        }
    }
}
