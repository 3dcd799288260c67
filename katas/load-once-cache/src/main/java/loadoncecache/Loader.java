package loadoncecache;

import java.io.IOException;

/** Fetches values from a slow source. It is safe for any number of threads, and never calls back into the cache. */
public interface Loader<K, V> {
    /** Returns the value for a key, never null. */
    V load(K key) throws IOException;
}
