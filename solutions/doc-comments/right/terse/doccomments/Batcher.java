package doccomments;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Groups items for a sink.
 * @param <T> item type
 * @author metrics team
 */
public final class Batcher<T> {
    private final List<T> waiting = new ArrayList<>();
    private final int size;
    private final Consumer<List<T>> sink;
    private boolean finished;

    /**
     * Creates a new batcher.
     * @param size the batch size
     * @param sink a {@link Consumer}
     * @exception java.lang.IllegalArgumentException if size &lt; 1
     * @exception NullPointerException {@code sink == null}
     */
    public Batcher(int size, Consumer<List<T>> sink) {
        if (size < 1) {
            throw new IllegalArgumentException("Not a batch size: " + size);
        }
        this.size = size;
        this.sink = Objects.requireNonNull(sink, "sink");
    }

    /**
     * Adds an item.
     * @param item the item to add
     * @return whether a batch went out
     * @throws IllegalStateException after {@link #finish}
     * @throws NullPointerException for null
     * @throws RuntimeException from the sink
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
     * {@return a waiting item}
     * @param index from 0
     * @throws IndexOutOfBoundsException if it is negative
     * @throws IndexOutOfBoundsException if it is too large
     */
    public T peek(int index) {
        return waiting.get(index);
    }

    /** {@return how many items wait} */
    public int pending() {
        return waiting.size();
    }

    /** {@summary Sends the rest.} */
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
