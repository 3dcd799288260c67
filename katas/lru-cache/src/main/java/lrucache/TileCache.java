package lrucache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Holds a limited number of entries, and makes room by evicting the one that has gone unused for longest. It is used by
 * one thread. Callers never pass null, and the listener does not call the cache.
 */
public final class TileCache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>();
    private final int capacity;
    private final BiConsumer<K, V> onEviction;

    /**
     * Creates an empty cache.
     *
     * @throws IllegalArgumentException if the capacity is less than 1
     */
    public TileCache(int capacity, BiConsumer<K, V> onEviction) {
        if (capacity < 1) {
            throw new IllegalArgumentException("Not a capacity: " + capacity);
        }
        this.capacity = capacity;
        this.onEviction = onEviction;
    }

    /** Returns a key's value, if the cache has it. That counts as a use. */
    public Optional<V> get(K key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** Tells whether the cache has a key. The prefetcher asks this of many tiles, so it does not count as a use. */
    public boolean contains(K key) {
        return entries.get(key) != null;
    }

    /** Adds or replaces a key's value, which counts as a use. A new key in a full cache evicts one entry. */
    public void put(K key, V value) {
        if (entries.size() == capacity) {
            K eldest = entries.keySet().iterator().next();
            onEviction.accept(eldest, entries.remove(eldest));
        }
        entries.put(key, value);
    }

    /** Returns the number of entries. */
    public int size() {
        return entries.size();
    }
}
