package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private final Trial bus = Trial.on("""
            public class Bus implements Serializable {
                static Object last;
                private final Map<String, List<Object>> topics = new HashMap<>();
                public void add(Object o) { topics.computeIfAbsent("t", k -> new ArrayList<>()).add(o); }
                public void note(Object o) { last = o; }
                public void clear() { topics.clear(); }
                public class Ticket {}
            }""");

    @Test
    void showsThePathThroughCollections() {
        assertThat(bus.fails("Bus bus = new Bus(); bus.add(memory.track(\"a\")); memory.released(bus, \"a\");"))
                .endsWith("Bus.topics{...} -> a");
    }

    @Test
    void showsAStaticHolder() {
        assertThat(bus.fails("Bus bus = new Bus(); bus.note(memory.track(\"a\")); memory.released(bus, \"a\");"))
                .endsWith("static Bus.last -> a");
    }

    @Test
    void tellsReleasedFromRetained() {
        String dropped = "Bus bus = new Bus(); bus.add(memory.track(\"a\")); memory.retained(bus, \"a\"); bus.clear();";
        bus.passes(dropped + "memory.released(bus, \"a\");");
        assertThat(bus.fails(dropped + "memory.retained(bus, \"a\");")).contains("a was garbage collected");
    }

    @Test
    void countsBytes() {
        bus.passes("""
                Object[] kept = new Object[1];
                expect.is("nothing", memory.bytes(() -> {}), 0);
                expect.is("kilobytes", memory.bytes(() -> kept[0] = new byte[50_000]) / 1000, 50);""");
    }

    @Test
    void serializesTheLearnersClasses() {
        bus.passes(
                "expect.that(serial.contains(serial.write(serial.roundTrip(Bus.class, new Bus())), \"topics\"), \"no field\");");
        assertThat(bus.fails("Bus bus = new Bus(); bus.add(new Object()); serial.roundTrip(Bus.class, bus);"))
                .startsWith("Saving a Bus with ObjectOutputStream threw NotSerializableException");
    }
}
