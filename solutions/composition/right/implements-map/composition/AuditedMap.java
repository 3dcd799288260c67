package composition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

public class AuditedMap<K, V> implements Map<K, V> {
    private final Map<K, V> inner;
    private final Map<K, V> readOnly;
    private final Consumer<? super K> log;

    public AuditedMap(Map<K, V> inner, Consumer<? super K> log) {
        this.inner = inner;
        this.readOnly = Collections.unmodifiableMap(inner);
        this.log = log;
    }

    public int size() {
        return inner.size();
    }

    public boolean isEmpty() {
        return inner.isEmpty();
    }

    public boolean containsKey(Object key) {
        return inner.containsKey(key);
    }

    public boolean containsValue(Object value) {
        return inner.containsValue(value);
    }

    public V get(Object key) {
        return inner.get(key);
    }

    public Set<K> keySet() {
        return readOnly.keySet();
    }

    public Collection<V> values() {
        return readOnly.values();
    }

    public Set<Entry<K, V>> entrySet() {
        return readOnly.entrySet();
    }

    public boolean equals(Object other) {
        return inner.equals(other);
    }

    public int hashCode() {
        return inner.hashCode();
    }

    public V put(K key, V value) {
        V old = inner.put(key, value);
        log.accept(key);
        return old;
    }

    @SuppressWarnings("unchecked")
    public V remove(Object key) {
        V old = inner.remove(key);
        log.accept((K) key);
        return old;
    }

    public void putAll(Map<? extends K, ? extends V> more) {
        more.forEach(this::put);
    }

    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        for (Entry<K, V> entry : inner.entrySet()) {
            entry.setValue(function.apply(entry.getKey(), entry.getValue()));
            log.accept(entry.getKey());
        }
    }

    public void clear() {
        List<K> keys = new ArrayList<>(inner.keySet());
        inner.clear();
        keys.forEach(log);
    }
}
