package grader;

import externalizable.TripReport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kata.probe.Blocked;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class ExternalizableGrader extends Grader {
    private static final List<Integer> THIRTY =
            IntStream.range(0, 30).mapToObj(i -> 255 - i * 37 % 256).toList();
    private static final Values LARGEST =
            new Values("ROAD-TRAIN-7", "DRIVER-00412", Long.MAX_VALUE - 5, -23_698_042, 133_880_747, THIRTY);
    private static final List<Values> REPORTS = List.of(
            new Values("T1", "D2", 1_900_000_000_123L, 64_837_778, -147_716_389, List.of(80, 0, 95)),
            new Values("T1", null, 0, 0, 0, List.of()),
            new Values("7", "NULL", -1, Integer.MIN_VALUE, Integer.MAX_VALUE, List.of(127, 128, 255, 0)),
            LARGEST);

    @Check("round-trip")
    void comesBackTheSame() throws Exception {
        for (Values values : REPORTS) {
            expect.given("saving and loading " + values.code());
            matches(serial.roundTrip(TripReport.class, values.report()), values);
        }
        // Valid names that a format might take for "no driver", or for padding.
        for (String name : List.of("-", "0", "X", "NONE", "NOBODY", "-007-", "000000000000", "------------")) {
            Values values = new Values(name, name, 0, 0, 0, List.of());
            expect.given("saving and loading " + values.code());
            matches(serial.roundTrip(TripReport.class, values.report()), values);
        }
        expect.given("saving four reports to one stream, and loading them over a link that delivers 3 bytes at a time");
        byte[] bytes = serial.write(REPORTS.stream().map(Values::report).toArray());
        InputStream link = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, 3));
            }
        };
        Object[] loaded = expect.succeeds("Loading", () -> (Object[]) new ObjectInputStream(link).readObject());
        for (int i = 0; i < REPORTS.size(); i++) {
            matches((TripReport) loaded[i], REPORTS.get(i));
        }
    }

    @Check("fits")
    void fitsOneMessage() throws Exception {
        expect.given("saving a report with two names of 12 characters, and 30 speeds");
        int size = serial.write(LARGEST.report()).length;
        expect.that(size <= 140, "It takes " + size + " bytes. A message holds 140.");
    }

    @Check("version-mark")
    void beginsWithItsVersion() throws Exception {
        for (Values values : REPORTS) {
            try (ObjectInputStream in = serial.open(external(values))) {
                int first = in.read();
                expect.that(first >= 0, "writeExternal does not begin with a plain byte.");
                expect.is("The first byte that writeExternal writes", first, 1);
            }
        }
    }

    @Check("unknown-version")
    void refusesOtherVersions() throws Exception {
        byte[] bytes = external(REPORTS.get(0));
        // Four bytes of stream header and two of block header come first.
        int mark = 6;
        if (bytes.length <= mark || bytes[mark] != 1) {
            throw new Blocked("Needs `writeExternal` to begin with the version byte.");
        }
        expect.given("writeExternal(out)");
        expect.succeeds("readExternal(in), on those very bytes,", () -> {
            blank().readExternal(serial.open(bytes));
            return bytes;
        });
        for (int version : new int[] {2, 0, 200}) {
            expect.given("writeExternal(out), and changing the first byte to " + version);
            bytes[mark] = (byte) version;
            Externalizable blank = blank();
            expect.thrown("readExternal(in)", IOException.class, () -> blank.readExternal(serial.open(bytes)));
        }
    }

    @Check("same-rules")
    void stillChecksAndCopies() {
        for (Values bad : List.of(
                new Values("", null, 0, 0, 0, List.of()),
                new Values("T1", "THIRTEEN-LONG", 0, 0, 0, List.of()),
                new Values("T1", null, 0, 0, 0, List.of(256)),
                new Values("T1", null, 0, 0, 0, Collections.nCopies(31, 1)))) {
            expect.thrown(bad.code(), IllegalArgumentException.class, bad::report);
        }
        expect.given("making a report from a list with the speed 80", "clearing that list");
        List<Integer> speeds = new ArrayList<>(List.of(80));
        TripReport report = new TripReport("T1", null, 0, 0, 0, speeds);
        speeds.clear();
        expect.returns("speeds()", report.speeds(), List.of(80));
    }

    private void matches(TripReport report, Values values) {
        expect.returns("truck()", report.truck(), values.truck());
        expect.returns("driver()", report.driver(), Optional.ofNullable(values.driver()));
        expect.returns("epochMillis()", report.epochMillis(), values.millis());
        expect.returns("latitude()", report.latitude(), values.latitude());
        expect.returns("longitude()", report.longitude(), values.longitude());
        expect.returns("speeds()", report.speeds(), values.speeds());
    }

    /** A stream with only what writeExternal writes. */
    private byte[] external(Values values) throws IOException {
        Object report = values.report();
        if (!(report instanceof Externalizable externalizable)) {
            throw new Evidence(shape.describe(TripReport.class) + " does not implement Externalizable.");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            externalizable.writeExternal(out);
        }
        return bytes.toByteArray();
    }

    private Externalizable blank() throws ReflectiveOperationException {
        try {
            return Externalizable.class.cast(TripReport.class.getConstructor().newInstance());
        } catch (NoSuchMethodException e) {
            throw new Blocked("Needs a public constructor of `TripReport` with no arguments.");
        }
    }

    private record Values(String truck, String driver, long millis, int latitude, int longitude, List<Integer> speeds) {
        TripReport report() {
            return new TripReport(truck, driver, millis, latitude, longitude, speeds);
        }

        String code() {
            return "new TripReport(\"" + truck + "\", " + (driver == null ? "null" : "\"" + driver + "\"") + ", "
                    + millis + ", " + latitude + ", " + longitude + ", "
                    + (speeds.size() > 4 ? speeds.size() + " speeds" : speeds) + ")";
        }
    }
}
