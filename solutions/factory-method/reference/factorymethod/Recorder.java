package factorymethod;

import java.util.ArrayList;
import java.util.List;

/** Cuts a stream of samples into chunks. Each recorder numbers its chunks from 1, and no chunk is empty. */
public class Recorder {
    private final int capacity;
    private final List<String> finished = new ArrayList<>();
    private Chunk current;
    private int size;

    /** Creates a recorder that puts at most this many samples, one or more, into a chunk. */
    public Recorder(int capacity) {
        this.capacity = capacity;
    }

    /** Makes an empty chunk, when its first sample arrives. Override this to change the format from plain text. */
    protected Chunk newChunk(int number) {
        return new TextChunk(number);
    }

    /** Adds a sample, and finishes the chunk if it is now full. */
    public void record(int sample) {
        if (current == null) {
            current = newChunk(finished.size() + 1);
        }
        current.add(sample);
        size++;
        if (size == capacity) {
            finish();
        }
    }

    /** Notes that the signal was lost. No chunk spans a gap, so a partly filled one is finished. */
    public void gap() {
        if (size > 0) {
            finish();
        }
    }

    /** Returns a copy of the finished chunks, encoded, oldest first. */
    public List<String> chunks() {
        return List.copyOf(finished);
    }

    private void finish() {
        finished.add(current.encode());
        current = null;
        size = 0;
    }
}
