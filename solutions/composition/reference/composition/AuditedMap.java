package composition;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * A map that tells an audit log about each key that is added, removed or given another value: once for each change,
 * with nothing for a read or for a write that is refused. Keys and values are never null.
 *
 * <p>Its key, value and entry views are read-only. The writing methods that it inherits, such as {@code putAll} and
 * {@code merge}, are documented to work through {@code put} and {@code remove}.
 */
public final class AuditedMap<K, V> extends AbstractMap<K, V> {
    private final Map<K, V> settings;
    private final Consumer<? super K> log;

    /** Audits the changes that are made to these settings through this map. */
    public AuditedMap(Map<K, V> settings, Consumer<? super K> log) {
        this.settings = settings;
        this.log = log;
    }

    @Override
    public V get(Object key) {
        return settings.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
        return settings.containsKey(key);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return Collections.unmodifiableMap(settings).entrySet();
    }

    @Override
    public V put(K key, V value) {
        V old = settings.put(key, value);
        log.accept(key);
        return old;
    }

    @Override
    public V remove(Object key) {
        V old = settings.remove(key);
        if (old != null) {
            @SuppressWarnings("unchecked") // The map held it, so it is a K.
            K removed = (K) key;
            log.accept(removed);
        }
        return old;
    }

    // The inherited versions of these two write through the entry set.

    @Override
    public void clear() {
        List.copyOf(settings.keySet()).forEach(this::remove);
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        List.copyOf(settings.keySet()).forEach(key -> put(key, function.apply(key, get(key))));
    }
}
