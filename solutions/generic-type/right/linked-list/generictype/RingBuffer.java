package generictype;

import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

public class RingBuffer<T> implements Iterable<T> {
    private final LinkedList<T> values = new LinkedList<>();
    private final int capacity;

    public RingBuffer(int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        this.capacity = capacity;
    }

    public void add(T value) {
        values.addLast(Objects.requireNonNull(value));
        if (values.size() > capacity) {
            values.removeFirst();
        }
    }

    public T get(int index) {
        return values.get(index);
    }

    public Optional<T> latest() {
        return Optional.ofNullable(values.peekLast());
    }

    public List<T> snapshot() {
        return List.copyOf(values);
    }

    @Override
    public Iterator<T> iterator() {
        return snapshot().iterator();
    }
}
