package hashmap;

@SuppressWarnings("unchecked")
public final class HashTable<K, V> {
    private Object[] keys = new Object[8];
    private Object[] values = new Object[8];
    private int size;

    public V put(K key, V value) {
        if (4 * (size + 1) > 3 * keys.length) {
            Object[] oldKeys = keys;
            Object[] oldValues = values;
            keys = new Object[oldKeys.length * 2];
            values = new Object[keys.length];
            for (int i = 0; i < oldKeys.length; i++) {
                if (oldKeys[i] != null) {
                    store(oldKeys[i], oldValues[i]);
                }
            }
        }
        V previous = store(key, value);
        size += previous == null ? 1 : 0;
        return previous;
    }

    public V get(Object key) {
        return (V) values[find(key)];
    }

    public V remove(Object key) {
        int at = find(key);
        V previous = (V) values[at];
        if (previous != null) {
            size--;
            keys[at] = values[at] = null;
            for (int i = next(at); keys[i] != null; i = next(i)) {
                Object movedKey = keys[i];
                Object movedValue = values[i];
                keys[i] = values[i] = null;
                store(movedKey, movedValue);
            }
        }
        return previous;
    }

    public int size() {
        return size;
    }

    private V store(Object key, Object value) {
        int at = find(key);
        V previous = (V) values[at];
        keys[at] = key;
        values[at] = value;
        return previous;
    }

    private int find(Object key) {
        int at = key.hashCode() & (keys.length - 1);
        while (keys[at] != null && !keys[at].equals(key)) {
            at = next(at);
        }
        return at;
    }

    private int next(int at) {
        return (at + 1) & (keys.length - 1);
    }
}
