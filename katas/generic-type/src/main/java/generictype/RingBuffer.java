package generictype;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Keeps the most recent values, up to a fixed number. It iterates from the oldest to the newest. */
public final class RingBuffer implements Iterable<Object> {
    private final Object[] slots;
    private int oldest;
    private int size;

    /** Creates an empty buffer. A capacity below 1 is refused with an {@link IllegalArgumentException}. */
    public RingBuffer(int capacity) {
        if (capacity < 1) {
            throw new IllegalArgumentException("The capacity must be at least 1, but is " + capacity);
        }
        slots = new Object[capacity];
    }

    /** Adds a value, and drops the oldest if the buffer was full. Null is refused with a NullPointerException. */
    public void add(Object value) {
        slots[(oldest + size) % slots.length] = Objects.requireNonNull(value, "value");
        if (size < slots.length) {
            size++;
        } else {
            oldest = (oldest + 1) % slots.length;
        }
    }

    /**
     * Returns the value at this position, where 0 is the oldest.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public Object get(int index) {
        Objects.checkIndex(index, size);
        return slots[(oldest + index) % slots.length];
    }

    /** Returns the newest value, if there is one. */
    public Optional<Object> latest() {
        return size == 0 ? Optional.empty() : Optional.of(get(size - 1));
    }

    /** Returns the values, oldest first, in a list that later additions do not change. */
    public List<Object> snapshot() {
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            values.add(get(i));
        }
        return values;
    }

    @Override
    public Iterator<Object> iterator() {
        return snapshot().iterator();
    }
}
