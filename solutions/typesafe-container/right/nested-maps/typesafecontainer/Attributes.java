package typesafecontainer;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

public class Attributes {
    private final Map<Class<?>, Map<String, Object>> byType = new HashMap<>();

    public <T> Attributes put(Key<? super T> key, T value) {
        if (!key.type.isAssignableFrom(value.getClass())) {
            throw new ClassCastException(key.name);
        }
        shelf(key).put(key.name, value);
        return this;
    }

    @SuppressWarnings("unchecked")
    public <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable((T) shelf(key).get(key.name));
    }

    public boolean remove(Key<?> key) {
        return shelf(key).remove(key.name) != null;
    }

    private Map<String, Object> shelf(Key<?> key) {
        return byType.computeIfAbsent(key.type, type -> new HashMap<>());
    }
}
