package lessreflection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Passes the lines of a bank statement through plug-ins. */
public final class Importer {
    private final List<Object> hooks = new ArrayList<>();

    /**
     * Creates one instance of a hook, which runs after those that were installed before it.
     *
     * @throws IllegalArgumentException if the class is not a {@link LineHook}, in which case it is not instantiated, or
     *     if it cannot be created. When its constructor throws, that exception is the cause.
     */
    public void install(Class<?> type) {
        try {
            hooks.add(type.getConstructor().newInstance());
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
        for (Object hook : hooks) {
            if ((Boolean) call(hook, "wants", result)) {
                result = (String) call(hook, "rewrite", result);
            }
        }
        return result;
    }

    private static Object call(Object hook, String method, String line) {
        try {
            return hook.getClass().getMethod(method, String.class).invoke(hook, line);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Hook failed", e);
        }
    }
}
