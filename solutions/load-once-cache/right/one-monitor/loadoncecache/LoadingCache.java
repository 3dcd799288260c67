package loadoncecache;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

public final class LoadingCache<K, V> {
    private final Map<K, V> values = new HashMap<>();
    private final Set<K> loading = new HashSet<>();
    private final Loader<K, V> loader;

    public LoadingCache(Loader<K, V> loader) {
        this.loader = loader;
    }

    public V get(K key) throws IOException, InterruptedException {
        synchronized (this) {
            while (loading.contains(key)) {
                wait();
            }
            if (values.containsKey(key)) {
                return values.get(key);
            }
            loading.add(key);
        }
        V value = null;
        try {
            value = loader.load(key);
            return value;
        } finally {
            finish(key, value);
        }
    }

    private synchronized void finish(K key, V value) {
        if (value != null) {
            values.put(key, value);
        }
        loading.remove(key);
        notifyAll();
    }
}
