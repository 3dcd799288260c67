package kata.probe;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kata.attempt.Traces;
import org.jspecify.annotations.Nullable;

/** Finds the shortest chain of references to an object, and writes it as an expression. */
final class HeapWalk {
    private static final int MOST_OBJECTS = 200_000;

    private final Deque<Step> waiting = new ArrayDeque<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Class<?>, List<Field>> fields = new HashMap<>();

    void addRoot(Object root) {
        visit(root, null, Traces.name(root.getClass().getName()));
    }

    void addStatics(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive() && field.trySetAccessible()) {
                visit(read(field, null), null, "static " + Traces.name(type.getName()) + "." + field.getName());
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    Optional<String> pathTo(Object target) {
        while (!waiting.isEmpty() && seen.size() < MOST_OBJECTS) {
            Step step = waiting.remove();
            if (step.object() == target) {
                return Optional.of(path(step));
            }
            expand(step);
        }
        return Optional.empty();
    }

    private void expand(Step step) {
        Object object = step.object();
        if (object instanceof Object[] array) {
            for (int i = 0; i < array.length; i++) {
                visit(array[i], step, "[" + i + "]");
            }
            return;
        }
        if (object instanceof SoftReference<?> soft) {
            visit(soft.get(), step, ".get() (a soft reference, kept until memory runs short)");
        }
        for (Field field : fields.computeIfAbsent(object.getClass(), HeapWalk::referenceFields)) {
            visit(read(field, object), step, label(object, field));
        }
    }

    /** The insides of the JDK's collections mean nothing to a learner, so their fields go unnamed. */
    private static String label(Object owner, Field field) {
        String name = field.getName();
        if (name.startsWith("this$")) {
            return ".(its enclosing " + Traces.name(field.getType().getName()) + ")";
        }
        if (name.startsWith("val$") || name.startsWith("arg$")) {
            return ".(captured " + (name.startsWith("val$") ? name.substring(4) : "by a lambda") + ")";
        }
        if (!field.getDeclaringClass().getModule().isNamed()) {
            return "." + name;
        }
        return owner instanceof Map<?, ?> || owner instanceof Collection<?> ? "{...}" : "";
    }

    private static String path(Step end) {
        List<Step> steps = new ArrayList<>();
        for (Step step = end; step != null; step = step.from()) {
            steps.add(0, step);
        }
        StringBuilder text = new StringBuilder();
        boolean insideJdk = false;
        for (Step step : steps) {
            boolean internal = step.label().equals("{...}") || step.label().startsWith("[");
            if (!(insideJdk && internal)) {
                text.append(step.label());
            }
            insideJdk = step.label().equals("{...}")
                    || (insideJdk && (internal || step.label().isEmpty()));
        }
        return text.toString().replaceAll("(\\.\\w+)\\1{3,}+", "$1$1...$1");
    }

    private void visit(@Nullable Object object, @Nullable Step from, String label) {
        if (object != null
                && !(object instanceof Class || object instanceof ClassLoader || object instanceof Thread)
                && seen.add(object)) {
            waiting.add(new Step(object, from, label));
        }
    }

    private static List<Field> referenceFields(Class<?> type) {
        List<Field> found = new ArrayList<>();
        for (Class<?> level = type; level != null && level != Reference.class; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())
                        && !field.getType().isPrimitive()
                        && field.trySetAccessible()) {
                    found.add(field);
                }
            }
        }
        return found;
    }

    private static @Nullable Object read(Field field, @Nullable Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException | LinkageError unreadable) {
            return null;
        }
    }

    private record Step(Object object, @Nullable Step from, String label) {}
}
