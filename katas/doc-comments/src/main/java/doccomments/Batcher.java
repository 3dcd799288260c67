package doccomments;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;

/** Gathers items, and hands them to a sink in batches. Not safe for use by several threads. */
public final class Batcher<T> {
    private final List<T> waiting = new ArrayList<>();
    private final int size;
    private final Consumer<List<T>> sink;
    private boolean finished;

    public Batcher(int size, Consumer<List<T>> sink) {
        if (size < 1) {
            throw new IllegalArgumentException("Not a batch size: " + size);
        }
        this.size = size;
        this.sink = Objects.requireNonNull(sink, "sink");
    }

    /**
     * Adds.
     *
     * @param item the item
     */
    public boolean add(T item) {
        requireRunning();
        waiting.add(Objects.requireNonNull(item, "item"));
        if (waiting.size() < size) {
            return false;
        }
        send();
        return true;
    }

    /**
     * Returns an item that has yet to be sent, where 0 <= index < pending().
     *
     * @throws NoSuchElementException if no item waits at that index
     */
    public T peek(int index) {
        return waiting.get(index);
    }

    public int pending() {
        return waiting.size();
    }

    public void finish() {
        finished = true;
        if (!waiting.isEmpty()) {
            send();
        }
    }

    private void requireRunning() {
        if (finished) {
            throw new IllegalStateException("This batcher has finished");
        }
    }

    private void send() {
        List<T> batch = List.copyOf(waiting);
        waiting.clear();
        sink.accept(batch);
    }
}
