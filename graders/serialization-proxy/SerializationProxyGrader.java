package grader;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import serializationproxy.PortRule;

class SerializationProxyGrader extends Grader {
    private static final int FIRST = 15_432;
    private static final int LAST = 15_439;

    @Check("round-trip")
    void comesBackTheSame() {
        for (int[] range : new int[][] {{5432, 5439}, {1, 65_535}, {443, 443}}) {
            expect.given("saving and loading new PortRule(\"web api\", " + range[0] + ", " + range[1] + ")");
            PortRule rule = new PortRule("web api", range[0], range[1]);
            is(serial.roundTrip(PortRule.class, rule), "web api", range[0], range[1]);
        }
    }

    @Check("edited-invalid")
    void refusesABadRange() throws Exception {
        for (int[] edit : new int[][] {{FIRST, 20_000}, {LAST, 10_000}, {FIRST, 0}}) {
            byte[] bytes = edited(edit[0], edit[1]);
            expect.thrown("Loading it", InvalidObjectException.class, () -> serial.read(bytes));
        }
    }

    @Check("true-label")
    void computesTheLabelAgain() throws Exception {
        byte[] bytes = edited(LAST, 30_000);
        is(expect.succeeds("Loading it", () -> (PortRule) serial.read(bytes)), "db", FIRST, 30_000);
    }

    @Check("no-direct-stream")
    void refusesAStreamOfItsOwnFields() throws Exception {
        refuses("the fields of a PortRule, with first = 9 and last = 2", new Fields(9, 2));
        refuses("a PortRule with no fields at all", new NoFields());
        if (!PortRule.class.isRecord()) {
            refuses("the fields of a PortRule, with valid values", new Fields(2, 9));
        }
    }

    @Check("still-immutable")
    void keepsFinalFieldsAndChecks() {
        shape.finalFields(PortRule.class);
        for (int[] range : new int[][] {{0, 5}, {9, 2}, {5, 65_536}}) {
            expect.thrown(
                    "new PortRule(\"db\", " + range[0] + ", " + range[1] + ")",
                    IllegalArgumentException.class,
                    () -> new PortRule("db", range[0], range[1]));
        }
        expect.thrown("new PortRule(null, 2, 9)", NullPointerException.class, () -> new PortRule(null, 2, 9));
    }

    private void is(PortRule rule, String service, int first, int last) {
        expect.returns("service()", rule.service(), service);
        for (int port : new int[] {first - 1, first, last, last + 1}) {
            expect.returns("allows(" + port + ")", rule.allows(port), first <= port && port <= last);
        }
        expect.returns("label()", rule.label(), service + " " + first + "-" + last);
    }

    /** Changes a port in whichever way it was saved: in four bytes, in two, or as digits. */
    private byte[] edited(int from, int to) throws IOException {
        expect.given("saving new PortRule(\"db\", " + FIRST + ", " + LAST + ")");
        byte[] bytes = serial.write(new PortRule("db", FIRST, LAST));
        List<Function<Integer, byte[]>> spellings = List.of(
                port -> ByteBuffer.allocate(4).putInt(port).array(),
                port -> ByteBuffer.allocate(2).putShort(port.shortValue()).array(),
                port -> String.format(Locale.ROOT, "%05d", port).getBytes(StandardCharsets.US_ASCII));
        for (var spelling : spellings) {
            byte[] edited = serial.replace(bytes, spelling.apply(from), spelling.apply(to));
            if (!Arrays.equals(edited, bytes)) {
                expect.then("changing the port " + from + " to " + to + " in the bytes");
                return edited;
            }
        }
        throw new Evidence("The port " + from + " is not in the bytes, as a plain number or as digits.");
    }

    /** Writes the stand-in under the name and the serialVersionUID of the learner's class. */
    private void refuses(String what, Object standIn) throws IOException {
        expect.given("writing a stream by hand that holds " + what);
        byte[] bytes = serial.replace(serial.write(standIn), identity(standIn.getClass()), identity(PortRule.class));
        expect.thrown("Loading it", IOException.class, () -> serial.read(bytes));
    }

    private static byte[] identity(Class<?> type) {
        byte[] name = type.getName().getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 + name.length + 8)
                .putShort((short) name.length)
                .put(name)
                .putLong(ObjectStreamClass.lookupAny(type).getSerialVersionUID())
                .array();
    }

    private static final class Fields implements Serializable {
        private static final long serialVersionUID = 1L;

        final String service = "db";
        final int first;
        final int last;
        final String label;

        Fields(int first, int last) {
            this.first = first;
            this.last = last;
            this.label = service + " " + first + "-" + last;
        }
    }

    private static final class NoFields implements Serializable {
        private static final long serialVersionUID = 1L;
    }
}
