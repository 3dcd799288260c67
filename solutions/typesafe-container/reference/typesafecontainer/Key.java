package typesafecontainer;

import java.util.Objects;

/** Names an attribute, and says what type its value has. Keys with the same name and class are equal. */
public record Key<T>(String name, Class<T> type) {
    public Key {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(type, "type");
    }

    /** Returns the key with this name, for values of this class. */
    public static <T> Key<T> of(String name, Class<T> type) {
        return new Key<>(name, type);
    }
}
