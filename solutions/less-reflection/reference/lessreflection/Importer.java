package lessreflection;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;

/** Passes the lines of a bank statement through plug-ins. */
public final class Importer {
    private final List<LineHook> hooks = new ArrayList<>();

    /**
     * Creates one instance of a hook, which runs after those that were installed before it.
     *
     * @throws IllegalArgumentException if the class is not a {@link LineHook}, in which case it is not instantiated, or
     *     if it cannot be created. When its constructor throws, that exception is the cause.
     */
    public void install(Class<?> type) {
        if (!LineHook.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(type.getSimpleName() + " is not a LineHook");
        }
        try {
            hooks.add(type.asSubclass(LineHook.class).getConstructor().newInstance());
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException("The constructor of " + type.getSimpleName() + " failed", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Cannot create " + type.getSimpleName(), e);
        }
    }

    /**
     * Offers a line to each hook in turn, as the one before has left it, and returns the result.
     *
     * @throws IOException if a hook finds the line malformed
     */
    public String process(String line) throws IOException {
        String result = line;
        for (LineHook hook : hooks) {
            if (hook.wants(result)) {
                result = hook.rewrite(result);
            }
        }
        return result;
    }
}
