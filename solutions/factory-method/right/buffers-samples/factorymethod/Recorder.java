package factorymethod;

import java.util.ArrayList;
import java.util.List;

public class Recorder {
    private final int capacity;
    private final List<Integer> waiting = new ArrayList<>();
    private final List<Chunk> done = new ArrayList<>();

    public Recorder(int capacity) {
        this.capacity = capacity;
    }

    protected Chunk newChunk(int number) {
        return new TextChunk(number);
    }

    public final void record(int sample) {
        waiting.add(sample);
        if (waiting.size() >= capacity) {
            gap();
        }
    }

    public final void gap() {
        if (!waiting.isEmpty()) {
            Chunk chunk = newChunk(done.size() + 1);
            waiting.forEach(chunk::add);
            waiting.clear();
            done.add(chunk);
        }
    }

    public final List<String> chunks() {
        return done.stream().map(Chunk::encode).toList();
    }
}
