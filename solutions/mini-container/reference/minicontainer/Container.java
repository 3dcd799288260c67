package minicontainer;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes the services of a library's lending system. It is used by one thread. */
public final class Container {
    private final Map<Class<?>, Supplier<?>> suppliers = new HashMap<>();
    private final Set<Class<?>> shared = new HashSet<>();
    private final Map<Class<?>, Object> instances = new HashMap<>();

    /** The types that are being made right now, outermost first. */
    private final Set<Class<?>> underway = new LinkedHashSet<>();

    /** Says how to make a type. The supplier is asked each time that one is needed. */
    public <T> void provide(Class<T> type, Supplier<? extends T> supplier) {
        suppliers.put(type, supplier);
    }

    /** Answers each request for a type as a request for the implementation. */
    public <T> void bind(Class<T> type, Class<? extends T> implementation) {
        provide(type, () -> get(implementation));
    }

    /** Makes a type only once, when it is first needed. */
    public void share(Class<?> type) {
        shared.add(type);
    }

    /**
     * Returns an instance of a type. An unchecked exception or an error from making it is passed on as it is.
     *
     * @throws IllegalStateException if the container cannot tell how to make it; the message names the type
     */
    public <T> T get(Class<T> type) {
        if (instances.containsKey(type)) {
            return type.cast(instances.get(type));
        }
        if (!underway.add(type)) {
            throw new IllegalStateException("A cycle: " + path() + " -> " + type.getSimpleName());
        }
        try {
            Supplier<?> supplier = suppliers.get(type);
            T made = type.cast(supplier != null ? supplier.get() : construct(type));
            if (shared.contains(type)) {
                instances.put(type, made);
            }
            return made;
        } finally {
            underway.remove(type);
        }
    }

    private Object construct(Class<?> type) {
        Constructor<?>[] constructors = type.getConstructors();
        if (constructors.length != 1 || Modifier.isAbstract(type.getModifiers())) {
            throw new IllegalStateException("Not a concrete class with one public constructor: " + path());
        }
        Object[] arguments = Arrays.stream(constructors[0].getParameterTypes())
                .map(this::get)
                .toArray();
        try {
            return constructors[0].newInstance(arguments);
        } catch (InvocationTargetException wrapper) {
            if (wrapper.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("A constructor failed: " + path(), wrapper.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot call the constructor: " + path(), e);
        }
    }

    private String path() {
        return underway.stream().map(Class::getSimpleName).collect(Collectors.joining(" -> "));
    }
}
