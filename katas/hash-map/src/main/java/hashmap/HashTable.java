package hashmap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Maps keys to values. Keys are compared with {@code equals}. Callers never pass null, as a key or as a value. */
public final class HashTable<K, V> {
    private final List<Entry<K, V>> slots = new ArrayList<>(Collections.nCopies(61, null));
    private int size;

    /** Sets a key's value, and returns the one that it replaces, or null if the key is new. */
    public V put(K key, V value) {
        V previous = get(key);
        if (previous == null) {
            size++;
        }
        slots.set(indexOf(key), new Entry<>(key, value));
        return previous;
    }

    /** Returns a key's value, or null if it has none. */
    public V get(K key) {
        Entry<K, V> entry = slots.get(indexOf(key));
        return entry != null && entry.key().equals(key) ? entry.value() : null;
    }

    /** Removes a key, and returns the value that it had, or null if it had none. */
    public V remove(K key) {
        V previous = get(key);
        if (previous != null) {
            slots.set(indexOf(key), null);
            size--;
        }
        return previous;
    }

    /** Returns the number of keys. */
    public int size() {
        return size;
    }

    private int indexOf(K key) {
        return Math.abs(key.hashCode()) % slots.size();
    }

    private record Entry<K, V>(K key, V value) {}
}
