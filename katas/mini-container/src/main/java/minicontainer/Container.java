package minicontainer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Makes the services of a library's lending system. It is used by one thread. */
public final class Container {
    private final Map<Class<?>, Supplier<?>> suppliers = new HashMap<>();

    /** Says how to make a type. The supplier is asked each time that one is needed. */
    public <T> void provide(Class<T> type, Supplier<? extends T> supplier) {
        suppliers.put(type, supplier);
    }

    /**
     * Returns an instance of a type. An unchecked exception or an error from making it is passed on as it is.
     *
     * @throws IllegalStateException if the container cannot tell how to make it; the message names the type
     */
    public <T> T get(Class<T> type) {
        Supplier<?> supplier = suppliers.get(type);
        if (supplier == null) {
            throw new IllegalStateException("Nothing provides " + type.getSimpleName());
        }
        return type.cast(supplier.get());
    }
}
