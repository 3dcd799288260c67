package doccomments;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Gathers items, and hands them to a sink in batches. Not safe for use by several threads.
 *
 * <p>Call {@link #finish()} at the end, or the last items may never be sent. Whatever the sink throws reaches the
 * caller, and that batch is not sent again.
 *
 * @param <T> the type of the items
 */
public final class Batcher<T> {
    private final List<T> waiting = new ArrayList<>();
    private final int size;
    private final Consumer<List<T>> sink;
    private boolean finished;

    /**
     * Creates a batcher in which nothing waits yet.
     *
     * @param size how many items make a full batch; at least 1
     * @param sink receives each batch as an unmodifiable list, oldest item first
     * @throws IllegalArgumentException if {@code size < 1}
     * @throws NullPointerException if the sink is null
     */
    public Batcher(int size, Consumer<List<T>> sink) {
        if (size < 1) {
            throw new IllegalArgumentException("Not a batch size: " + size);
        }
        this.size = size;
        this.sink = Objects.requireNonNull(sink, "sink");
    }

    /**
     * Queues an item, and sends the batch if that fills it.
     *
     * @param item what to send; not null
     * @return true if this call sent a batch, and false if the item is still waiting
     * @throws IllegalStateException if {@link #finish()} has been called
     * @throws NullPointerException if the item is null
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
     * Returns an item that has yet to be sent, and leaves it waiting.
     *
     * @param index its place in the queue, where 0 is the oldest
     * @return the item at that place, never null
     * @throws IndexOutOfBoundsException unless {@code 0 <= index < pending()}
     */
    public T peek(int index) {
        return waiting.get(index);
    }

    /**
     * Counts the items that have yet to be sent.
     *
     * @return a number from 0 to one less than the batch size
     */
    public int pending() {
        return waiting.size();
    }

    /** Sends any waiting items as a last, short batch, and refuses new ones. Calling it again does nothing. */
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
