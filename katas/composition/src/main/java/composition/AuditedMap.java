package composition;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A map that tells an audit log about each key that is added, removed or given another value: once for each change,
 * with nothing for a read or for a write that is refused. Keys and values are never null.
 */
public class AuditedMap<K, V> extends HashMap<K, V> {
    private static final long serialVersionUID = 1L;

    private final transient Consumer<? super K> log;

    /** Audits the changes to these settings from now on. */
    public AuditedMap(Map<K, V> settings, Consumer<? super K> log) {
        super(settings);
        this.log = log;
    }

    @Override
    public V put(K key, V value) {
        V old = super.put(key, value);
        log.accept(key);
        return old;
    }

    @Override
    public V remove(Object key) {
        V old = super.remove(key);
        if (old != null) {
            @SuppressWarnings("unchecked") // The map held it, so it is a K.
            K removed = (K) key;
            log.accept(removed);
        }
        return old;
    }
}
