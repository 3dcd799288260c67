package grader;

import generictype.RingBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import kata.probe.Suppressions;

class GenericTypeGrader extends Grader {
    private final Suppressions suppressions = new Suppressions(syntax);

    @Check("keeps-working")
    @SuppressWarnings({"rawtypes", "unchecked"}) // The grader plays a caller from before the change.
    void servesOldCallers() throws Exception {
        expect.thrown("new RingBuffer(0)", IllegalArgumentException.class, () -> new RingBuffer(0));
        property.holds(30, draw -> {
            int capacity = draw.between(1, 4);
            expect.given("buffer = new RingBuffer(" + capacity + ")");
            RingBuffer buffer = new RingBuffer(capacity);
            expect.returns("buffer.latest()", buffer.latest(), Optional.empty());
            List<Object> kept = new ArrayList<>();
            for (int value = 1, last = draw.between(1, 10); value <= last; value++) {
                Object earlier = buffer.snapshot();
                expect.then("buffer.add(" + value + ")");
                buffer.add(value);
                expect.is("A snapshot from before the last add", earlier, kept);
                kept.add(value);
                if (kept.size() > capacity) {
                    kept.remove(0);
                }
                expect.returns("buffer.snapshot()", buffer.snapshot(), kept);
                expect.returns("buffer.latest()", buffer.latest(), Optional.of(value));
            }
            expect.thrown("buffer.add(null)", NullPointerException.class, () -> buffer.add(null));
            expect.then("buffer.add(null), which is refused");
            List<Object> walked = new ArrayList<>();
            for (Object value : buffer) {
                walked.add(value);
            }
            expect.is("What a for-each loop sees", walked, kept);
            for (int i = 0; i < kept.size(); i++) {
                expect.returns("buffer.get(" + i + ")", buffer.get(i), kept.get(i));
            }
            for (int outside : List.of(-1, kept.size())) {
                expect.thrown(
                        "buffer.get(" + outside + ")", IndexOutOfBoundsException.class, () -> buffer.get(outside));
            }
        });
    }

    @Check("no-casts")
    void givesBackTheDeclaredType() throws Exception {
        Object total = client.run("""
                record Fix(int satellites) {}
                RingBuffer<Fix> fixes = new RingBuffer<>(2);
                fixes.add(new Fix(7));
                Fix oldest = fixes.get(0);
                Optional<Fix> latest = fixes.latest();
                List<Fix> all = fixes.snapshot();
                int total = fixes.get(0).satellites();
                total += fixes.latest().orElseThrow().satellites();
                total += fixes.snapshot().get(0).satellites();
                for (Fix fix : fixes) { total += fix.satellites(); }
                return total;
                """);
        expect.is("total", total, 28);
    }

    @Check("wrong-types")
    void refusesOtherTypes() {
        String setUp = "RingBuffer<Double> altitudes = new RingBuffer<>(50);\naltitudes.add(12.0);";
        client.rejects(setUp, "altitudes.add(12);", Refusal.TYPES);
        client.rejects(setUp, "String oldest = altitudes.get(0);", Refusal.TYPES);
    }

    @Check("quiet")
    void hidesNoMoreThanOneStatement() {
        client.noWarnings("unchecked", "rawtypes");
        suppressions.narrow("unchecked");
        suppressions.none("rawtypes");
    }
}
