package factorymethod;

import java.util.ArrayList;
import java.util.List;

/** Cuts a stream of samples into chunks. Each recorder numbers its chunks from 1, and no chunk is empty. */
public final class Recorder {
    private final int capacity;
    private final List<String> finished = new ArrayList<>();
    private TextChunk current = new TextChunk(1);

    /** Creates a recorder that puts at most this many samples, one or more, into a chunk. */
    public Recorder(int capacity) {
        this.capacity = capacity;
    }

    /** Adds a sample, and finishes the chunk if it is now full. */
    public void record(int sample) {
        current.add(sample);
        if (current.size() == capacity) {
            finished.add(current.encode());
            current = new TextChunk(finished.size() + 1);
        }
    }

    /** Notes that the signal was lost. No chunk spans a gap, so a partly filled one is finished. */
    public void gap() {
        if (current.size() > 0) {
            finished.add(current.encode());
            current = new TextChunk(finished.size() + 1);
        }
    }

    /** Returns a copy of the finished chunks, encoded, oldest first. */
    public List<String> chunks() {
        return List.copyOf(finished);
    }
}
