package hashmap;

import java.util.ArrayList;
import java.util.List;

/** Keeps its entries in the order of their arrival, and hashes only their positions, which count from 1. */
public final class HashTable<K, V> {
    private final List<K> keys = new ArrayList<>();
    private final List<V> values = new ArrayList<>();
    private int[] positions = new int[8];
    private int size;

    public V put(K key, V value) {
        int slot = slotOf(key);
        if (positions[slot] == 0) {
            keys.add(key);
            values.add(null);
            positions[slot] = keys.size();
        }
        V previous = values.set(positions[slot] - 1, value);
        size += previous == null ? 1 : 0;
        if (2 * keys.size() > positions.length) {
            rebuild();
        }
        return previous;
    }

    public V get(K key) {
        int position = positions[slotOf(key)];
        return position == 0 ? null : values.get(position - 1);
    }

    public V remove(K key) {
        int position = positions[slotOf(key)];
        V previous = position == 0 ? null : values.set(position - 1, null);
        size -= previous == null ? 0 : 1;
        return previous;
    }

    public int size() {
        return size;
    }

    private int slotOf(K key) {
        int slot = Math.floorMod(key.hashCode(), positions.length);
        while (positions[slot] != 0 && !keys.get(positions[slot] - 1).equals(key)) {
            slot = (slot + 1) % positions.length;
        }
        return slot;
    }

    private void rebuild() {
        List<K> oldKeys = new ArrayList<>(keys);
        List<V> oldValues = new ArrayList<>(values);
        keys.clear();
        values.clear();
        positions = new int[4 * size + 8];
        size = 0;
        for (int i = 0; i < oldKeys.size(); i++) {
            if (oldValues.get(i) != null) {
                put(oldKeys.get(i), oldValues.get(i));
            }
        }
    }
}
