package composition;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

public class AuditedMap<K, V> extends AbstractMap<K, V> {
    private final Map<K, V> inner;
    private final Consumer<? super K> log;

    public AuditedMap(Map<K, V> inner, Consumer<? super K> log) {
        this.inner = inner;
        this.log = log;
    }

    public V get(Object key) {
        return inner.get(key);
    }

    public boolean containsKey(Object key) {
        return inner.containsKey(key);
    }

    public V put(K key, V value) {
        V old = inner.put(key, value);
        if (!value.equals(old)) {
            log.accept(key);
        }
        return old;
    }

    @SuppressWarnings("unchecked")
    public V remove(Object key) {
        V old = inner.remove(key);
        if (old != null) {
            log.accept((K) key);
        }
        return old;
    }

    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            public int size() {
                return inner.size();
            }

            public Iterator<Entry<K, V>> iterator() {
                Iterator<Entry<K, V>> entries = inner.entrySet().iterator();
                return new Iterator<>() {
                    private K last;

                    public boolean hasNext() {
                        return entries.hasNext();
                    }

                    public Entry<K, V> next() {
                        Entry<K, V> entry = entries.next();
                        last = entry.getKey();
                        return new SimpleEntry<>(entry) {
                            public V setValue(V value) {
                                super.setValue(value);
                                return put(getKey(), value);
                            }
                        };
                    }

                    public void remove() {
                        entries.remove();
                        log.accept(last);
                    }
                };
            }
        };
    }
}
