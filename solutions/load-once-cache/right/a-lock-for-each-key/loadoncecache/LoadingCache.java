package loadoncecache;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class LoadingCache<K, V> {
    private final class Slot {
        private V value;

        synchronized V get(K key) throws IOException {
            if (value == null) {
                value = loader.load(key);
            }
            return value;
        }
    }

    private final Map<K, Slot> slots = new ConcurrentHashMap<>();
    private final Loader<K, V> loader;

    public LoadingCache(Loader<K, V> loader) {
        this.loader = loader;
    }

    public V get(K key) throws IOException {
        return slots.computeIfAbsent(key, absent -> new Slot()).get(key);
    }
}
