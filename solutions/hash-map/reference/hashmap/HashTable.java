package hashmap;

import java.util.ArrayList;
import java.util.List;

/** Maps keys to values. Keys are compared with {@code equals}. Callers never pass null, as a key or as a value. */
public final class HashTable<K, V> {
    private List<List<Entry<K, V>>> buckets = emptyBuckets(13);
    private int size;

    /** Sets a key's value, and returns the one that it replaces, or null if the key is new. */
    public V put(K key, V value) {
        V previous = remove(key);
        bucketOf(key).add(new Entry<>(key, value));
        size++;
        if (size > buckets.size()) {
            grow();
        }
        return previous;
    }

    /** Returns a key's value, or null if it has none. */
    public V get(K key) {
        for (Entry<K, V> entry : bucketOf(key)) {
            if (entry.key().equals(key)) {
                return entry.value();
            }
        }
        return null;
    }

    /** Removes a key, and returns the value that it had, or null if it had none. */
    public V remove(K key) {
        List<Entry<K, V>> bucket = bucketOf(key);
        for (int i = 0; i < bucket.size(); i++) {
            if (bucket.get(i).key().equals(key)) {
                size--;
                return bucket.remove(i).value();
            }
        }
        return null;
    }

    /** Returns the number of keys. */
    public int size() {
        return size;
    }

    private List<Entry<K, V>> bucketOf(K key) {
        return buckets.get(Math.floorMod(key.hashCode(), buckets.size()));
    }

    /** A key's bucket depends on how many there are, so every entry has to be placed again. */
    private void grow() {
        List<List<Entry<K, V>>> old = buckets;
        buckets = emptyBuckets(old.size() * 2 + 1);
        for (List<Entry<K, V>> bucket : old) {
            for (Entry<K, V> entry : bucket) {
                bucketOf(entry.key()).add(entry);
            }
        }
    }

    private List<List<Entry<K, V>>> emptyBuckets(int count) {
        List<List<Entry<K, V>>> empty = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            empty.add(new ArrayList<>());
        }
        return empty;
    }

    private record Entry<K, V>(K key, V value) {}
}
