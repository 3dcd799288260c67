package lessreflection;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;

public class Importer {
    private LineHook chain = line -> line;

    public void install(Class<?> type) {
        LineHook earlier = chain;
        LineHook next = create(type);
        chain = line -> {
            String text = earlier.rewrite(line);
            return next.wants(text) ? next.rewrite(text) : text;
        };
    }

    public String process(String line) throws IOException {
        return chain.rewrite(line);
    }

    private static LineHook create(Class<?> type) {
        try {
            return type.asSubclass(LineHook.class).getDeclaredConstructor().newInstance();
        } catch (ClassCastException | ReflectiveOperationException e) {
            throw new IllegalArgumentException(e instanceof InvocationTargetException ? e.getCause() : e);
        }
    }
}
