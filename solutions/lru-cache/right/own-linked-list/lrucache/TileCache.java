package lrucache;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Holds a limited number of entries, and makes room by evicting the one that has gone unused for longest. It is used by
 * one thread. Callers never pass null, and the listener does not call the cache.
 */
public final class TileCache<K, V> {
    private final class Node {
        K key;
        V value;
        Node older = this;
        Node newer = this;

        void unlink() {
            older.newer = newer;
            newer.older = older;
        }

        V use() {
            unlink();
            older = ring.older;
            newer = ring;
            older.newer = this;
            ring.older = this;
            return value;
        }
    }

    private final Node ring = new Node();
    private final Map<K, Node> entries = new HashMap<>();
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
        return Optional.ofNullable(entries.get(key)).map(Node::use);
    }

    /** Tells whether the cache has a key. The prefetcher asks this of many tiles, so it does not count as a use. */
    public boolean contains(K key) {
        return entries.get(key) != null;
    }

    /** Adds or replaces a key's value, which counts as a use. A new key in a full cache evicts one entry. */
    public void put(K key, V value) {
        Node node = entries.computeIfAbsent(key, unused -> new Node());
        node.key = key;
        node.value = value;
        node.use();
        if (entries.size() > capacity) {
            Node eldest = ring.newer;
            eldest.unlink();
            entries.remove(eldest.key);
            onEviction.accept(eldest.key, eldest.value);
        }
    }

    /** Returns the number of entries. */
    public int size() {
        return entries.size();
    }
}
