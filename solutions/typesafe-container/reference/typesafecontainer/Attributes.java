package typesafecontainer;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the filters have found out about one request. Each request has attributes of its own. */
public final class Attributes {
    private final Map<Key<?>, Object> values = new HashMap<>();

    /**
     * Sets an attribute, in place of any value that it had.
     *
     * @throws NullPointerException if the value is null
     * @throws ClassCastException if a caller that uses raw types gives a value of the wrong type
     */
    public <T> void put(Key<T> key, T value) {
        values.put(key, key.type().cast(Objects.requireNonNull(value, "value")));
    }

    /** Returns an attribute's value, if it has one. */
    public <T> Optional<T> get(Key<T> key) {
        return Optional.ofNullable(key.type().cast(values.get(key)));
    }

    /** Leaves an attribute without a value. */
    public void remove(Key<?> key) {
        values.remove(key);
    }
}
