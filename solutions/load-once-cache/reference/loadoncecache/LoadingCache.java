package loadoncecache;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ExecutionException;

/** Loads values on demand, and keeps them for good. Any number of threads may share a cache. */
public final class LoadingCache<K, V> {
    private final ConcurrentMap<K, CompletableFuture<V>> entries = new ConcurrentHashMap<>();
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
        CompletableFuture<V> claim = new CompletableFuture<>();
        CompletableFuture<V> earlier = entries.putIfAbsent(key, claim);
        return earlier == null ? load(key, claim) : await(earlier);
    }

    private V load(K key, CompletableFuture<V> claim) throws IOException {
        try {
            V value = loader.load(key);
            claim.complete(value);
            return value;
        } catch (IOException | RuntimeException | Error e) {
            entries.remove(key, claim); // First, so that a caller who hears of the failure cannot find it again.
            claim.completeExceptionally(e);
            throw e;
        }
    }

    private V await(CompletableFuture<V> entry) throws IOException, InterruptedException {
        try {
            return entry.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
