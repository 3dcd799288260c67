package grader;

import factorymethod.Chunk;
import factorymethod.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class FactoryMethodGrader extends Grader {
    @Check("plain-recorder")
    void writesTextAsBefore() throws Exception {
        cutsInto("recorder = new Recorder(%d)", Recorder::new, "#%d: %s", " ");

        expect.given("recorder = new Recorder(1)", "recorder.record(7)", "earlier = recorder.chunks()");
        Recorder recorder = new Recorder(1);
        recorder.record(7);
        var earlier = recorder.chunks();
        expect.then("recorder.record(8)");
        recorder.record(8);
        expect.is("The list earlier", earlier, List.of("#1: 7"));
    }

    @Check("own-format")
    void usesTheSubclassForEveryChunk() throws Exception {
        cutsInto(
                "recorder = a subclass with capacity %d, whose chunks encode as packed-NUMBER(SAMPLES)",
                capacity -> new Recorder(capacity) {
                    @Override
                    protected Chunk newChunk(int number) {
                        return new PackedChunk("packed", number);
                    }
                },
                "packed-%d(%s)",
                ",");
    }

    @Check("subclass-ready")
    void waitsForTheSubclassConstructor() {
        expect.given("recorder = new PackedRecorder(2, \"north\"), as in the brief");
        Recorder recorder = new PackedRecorder(2, "north");
        expect.then("recorder.record(7), recorder.record(8)");
        recorder.record(7);
        recorder.record(8);
        expect.returns("recorder.chunks()", recorder.chunks(), List.of("north-1(7,8)"));
    }

    /** Two recorders in turn, so that anything shared between them shows even in the smallest trial. */
    private void cutsInto(String start, IntFunction<Recorder> maker, String format, String comma) throws Exception {
        maker.apply(1).record(0);
        property.holds(60, draw -> {
            int capacity = draw.between(1, 4);
            expect.given("another recorder has been used", start.formatted(capacity));
            Recorder recorder = maker.apply(capacity);
            List<String> chunks = new ArrayList<>();
            List<String> open = new ArrayList<>();
            int sample = 10;
            for (boolean gap : draw.list(1, 14, () -> draw.between(0, 3) == 3)) {
                if (gap) {
                    expect.then("recorder.gap()");
                    recorder.gap();
                } else {
                    expect.then("recorder.record(" + ++sample + ")");
                    recorder.record(sample);
                    open.add(Integer.toString(sample));
                }
                if (open.size() == capacity || (gap && !open.isEmpty())) {
                    chunks.add(format.formatted(chunks.size() + 1, String.join(comma, open)));
                    open.clear();
                }
                expect.returns("recorder.chunks()", recorder.chunks(), chunks);
            }
        });
    }

    private static final class PackedChunk implements Chunk {
        private final StringJoiner text;

        PackedChunk(String station, int number) {
            text = new StringJoiner(",", station + "-" + number + "(", ")");
        }

        @Override
        public void add(int sample) {
            text.add(Integer.toString(sample));
        }

        @Override
        public String encode() {
            return text.toString();
        }
    }

    private static final class PackedRecorder extends Recorder {
        private final String station;

        PackedRecorder(int capacity, String station) {
            super(capacity);
            this.station = station;
        }

        @Override
        protected Chunk newChunk(int number) {
            if (station == null) {
                throw new Evidence("newChunk(" + number + ") was called while the subclass's field station was still"
                        + " null, so the chunk would be labelled with no station.");
            }
            return new PackedChunk(station, number);
        }
    }
}
