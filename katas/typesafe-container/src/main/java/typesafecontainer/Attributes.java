package typesafecontainer;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the filters have found out about one request. Each request has attributes of its own. */
public final class Attributes {
    private final Map<String, Object> values = new HashMap<>();

    /**
     * Sets an attribute, in place of any value that it had.
     *
     * @throws NullPointerException if the value is null
     */
    public void put(String key, Object value) {
        values.put(key, Objects.requireNonNull(value, "value"));
    }

    /** Returns an attribute's value, if it has one. */
    public Optional<Object> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Leaves an attribute without a value. */
    public void remove(String key) {
        values.remove(key);
    }
}
