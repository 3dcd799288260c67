package minicontainer;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

public class Container {
    private final Map<Class<?>, Function<List<Class<?>>, Object>> recipes = new HashMap<>();
    private final Map<Class<?>, Optional<Object>> singletons = new HashMap<>();

    public <T> Container provide(Class<T> type, Supplier<? extends T> supplier) {
        recipes.put(type, path -> supplier.get());
        return this;
    }

    public <T, U extends T> Container bind(Class<T> type, Class<U> target) {
        recipes.put(type, path -> resolve(target, path));
        return this;
    }

    public Container share(Class<?> type) {
        singletons.putIfAbsent(type, Optional.empty());
        return this;
    }

    public <T> T get(Class<T> type) {
        return type.cast(resolve(type, List.of()));
    }

    private Object resolve(Class<?> type, List<Class<?>> outer) {
        List<Class<?>> path = new ArrayList<>(outer);
        path.add(type);
        if (outer.contains(type)) {
            throw new IllegalStateException("circular: " + path.subList(outer.indexOf(type), path.size()));
        }
        Object made = singletons
                .getOrDefault(type, Optional.empty())
                .orElseGet(() -> recipes.getOrDefault(type, p -> build(type, p)).apply(path));
        singletons.replace(type, Optional.ofNullable(made));
        return made;
    }

    private Object build(Class<?> type, List<Class<?>> path) {
        if (type.getConstructors().length != 1) {
            throw new IllegalStateException("cannot make " + type);
        }
        Constructor<?> constructor = type.getConstructors()[0];
        List<Object> arguments = new ArrayList<>();
        for (Class<?> parameter : constructor.getParameterTypes()) {
            arguments.add(resolve(parameter, path));
        }
        try {
            return constructor.newInstance(arguments.toArray());
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(type.getName(), e);
        }
    }
}
