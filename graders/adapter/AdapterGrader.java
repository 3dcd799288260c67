package grader;

import adapter.AgriBusStation;
import adapter.orchard.FrostGuard;
import adapter.orchard.Station;
import adapter.orchard.StationException;
import adapter.vendor.AgriBus;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;

class AdapterGrader extends Grader {
    @Check("readings")
    void convertsEachReading() {
        Bus bus = new Bus();
        Station station = new AgriBusStation(bus);
        for (int row : new int[] {1, 3}) {
            for (int tenths : new int[] {320, 2120, 337, 0, -45}) {
                expect.given("station = new AgriBusStation(bus)", "the probe of row " + row + " now reports " + tenths);
                bus.reading = tenths;
                bus.ports.clear();
                double celsius = station.celsius(row);
                String call = "station.celsius(" + row + ")";
                expect.is("The set of ports that " + call + " read", bus.ports, Set.of(row - 1));
                double wanted = (tenths - 320) / 18.0;
                expect.that(
                        Math.abs(celsius - wanted) < 0.001,
                        "%s returned %.3f, but should have returned %.3f.".formatted(call, celsius, wanted));
            }
        }
    }

    @Check("sprinkling")
    void opensTheValveForWholeMinutes() {
        sprinkles(1, Duration.ofMinutes(2), "2 minutes", "openValve(0, 2)");
        sprinkles(2, Duration.ofSeconds(150), "150 seconds", "openValve(1, 3)");
        sprinkles(3, Duration.ofSeconds(1), "1 second", "openValve(2, 1)");
        sprinkles(4, Duration.ofMillis(60_500), "60.5 seconds", "openValve(3, 2)");
        sprinkles(5, Duration.ofDays(1), "1 day", "openValve(4, 1440)");
        sprinkles(6, Duration.ZERO, "0 seconds");
        sprinkles(7, Duration.ofMillis(1), "1 millisecond", "openValve(6, 1)");

        expect.given("new AgriBusStation(bus).sprinkle(1, 1 nanosecond)");
        Bus bus = new Bus();
        new AgriBusStation(bus).sprinkle(1, Duration.ofNanos(1));
        expect.that(
                bus.valves.isEmpty() || bus.valves.equals(List.of("openValve(0, 1)")),
                () -> "The bus got " + bus.valves + ". The valve should open for one minute, or not at all.");
    }

    private void sprinkles(int row, Duration time, String inWords, String... calls) {
        expect.given("new AgriBusStation(bus).sprinkle(" + row + ", " + inWords + ")");
        Bus bus = new Bus();
        new AgriBusStation(bus).sprinkle(row, time);
        expect.is("The list of valve calls to the bus", bus.valves, List.of(calls));
    }

    @Check("failures")
    void translatesEveryFailure() {
        Bus bus = new Bus();
        Station station = new AgriBusStation(bus);
        Action read = () -> station.celsius(2);
        Action sprinkle = () -> station.sprinkle(2, Duration.ofMinutes(1));

        expect.given("the bus answers readProbe with NO_PROBE");
        bus.reading = -32768;
        expect.thrown("station.celsius(2)", StationException.class, read);

        expect.given("the bus answers openValve with false");
        bus.opens = false;
        expect.thrown("station.sprinkle(2, 1 minute)", StationException.class, sprinkle);

        expect.given("the bus starts to throw IOException");
        bus.failure = new IOException("cable cut");
        Throwable unread = expect.thrown("station.celsius(2)", StationException.class, read);
        expect.same("getCause() of the exception from celsius", unread.getCause(), bus.failure);
        Throwable dry = expect.thrown("station.sprinkle(2, 1 minute)", StationException.class, sprinkle);
        expect.same("getCause() of the exception from sprinkle", dry.getCause(), bus.failure);
    }

    @Check("sides-untouched")
    void leavesBothSidesAlone() {
        List<String> sprinkled = new ArrayList<>();
        Station old = new Station() {
            @Override
            public double celsius(int row) {
                if (row == 2) {
                    throw new StationException("no reading");
                }
                return row == 1 ? 1 : 0.9;
            }

            @Override
            public void sprinkle(int row, Duration time) {
                sprinkled.add("row " + row + " for " + time.toSeconds() + " s");
            }
        };
        expect.given("an old station reads 1.0 in row 1, fails in row 2, and reads 0.9 in row 3");
        expect.returns("new FrostGuard(station).patrol(3)", new FrostGuard(old).patrol(3), List.of(2));
        expect.is("What was sprinkled", sprinkled, List.of("row 3 for 150 s"));
        expect.given();
        client.compilesAlone("adapter.orchard");
        client.compilesAlone("adapter.vendor");
    }

    private static final class Bus implements AgriBus {
        private final Set<Integer> ports = new HashSet<>();
        private final List<String> valves = new ArrayList<>();
        private int reading = 320;
        private boolean opens = true;
        private IOException failure;

        @Override
        public int readProbe(int port) throws IOException {
            if (failure != null) {
                throw failure;
            }
            ports.add(port);
            return reading;
        }

        @Override
        public boolean openValve(int port, int minutes) throws IOException {
            if (failure != null) {
                throw failure;
            }
            valves.add("openValve(" + port + ", " + minutes + ")");
            return opens;
        }
    }
}
