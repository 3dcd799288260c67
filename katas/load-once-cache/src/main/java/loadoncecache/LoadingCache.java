package loadoncecache;

import java.io.IOException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Loads values on demand, and keeps them for good. Any number of threads may share a cache. */
public final class LoadingCache<K, V> {
    private final ConcurrentMap<K, V> values = new ConcurrentHashMap<>();
    private final Loader<K, V> loader;

    public LoadingCache(Loader<K, V> loader) {
        this.loader = loader;
    }

    /**
     * Returns the value for a key, loading it if need be.
     *
     * @throws IOException if the loader throws it
     * @throws InterruptedException if this thread gives up waiting because it is interrupted
     */
    public V get(K key) throws IOException, InterruptedException {
        V value = values.get(key);
        if (value == null) {
            value = loader.load(key);
            V earlier = values.putIfAbsent(key, value);
            if (earlier != null) {
                return earlier;
            }
        }
        return value;
    }
}
