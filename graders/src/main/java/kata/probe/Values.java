package kata.probe;

import java.lang.reflect.Array;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import kata.attempt.Traces;
import org.jspecify.annotations.Nullable;

/** Compares values, and shows them in evidence. */
final class Values {
    private static final int MOST_ELEMENTS = 12;
    private static final int LONGEST = 600;
    private static final int DEEPEST = 4;

    private Values() {}

    /** The expected value decides, so that a learner's {@code equals} cannot agree with everything. */
    static boolean equal(@Nullable Object actual, @Nullable Object expected) {
        if (actual instanceof Number a && expected instanceof Number e && isWhole(a) && isWhole(e)) {
            return a.longValue() == e.longValue();
        }
        return Objects.deepEquals(expected, actual);
    }

    static String show(@Nullable Object value) {
        String text = show(value, 0);
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    }

    private static String show(@Nullable Object value, int depth) {
        if (value == null) {
            return "null";
        }
        if (value instanceof CharSequence || value instanceof Character) {
            char quote = value instanceof Character ? '\'' : '"';
            return quote + escape(value.toString()) + quote;
        }
        if (value instanceof Class<?> type) {
            return Traces.name(type.getName());
        }
        if (value instanceof Throwable thrown) {
            return Traces.headline(thrown);
        }
        if (depth > DEEPEST) {
            return "...";
        }
        if (value instanceof Optional<?> optional && optional.isPresent()) {
            return "Optional[" + show(optional.get(), depth + 1) + "]";
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return show(entry.getKey(), depth + 1) + "=" + show(entry.getValue(), depth + 1);
        }
        if (value instanceof Map<?, ?> map && (isJdk(map) || map instanceof AbstractMap)) {
            return elements(map.entrySet(), map.size(), "{", "}", depth);
        }
        if (value instanceof Collection<?> items && (isJdk(items) || items instanceof AbstractCollection)) {
            return elements(items, items.size(), "[", "]", depth);
        }
        if (value.getClass().isArray()) {
            List<@Nullable Object> items = new ArrayList<>();
            for (int i = 0; i < Math.min(Array.getLength(value), MOST_ELEMENTS + 1); i++) {
                items.add(Array.get(value, i));
            }
            return elements(items, Array.getLength(value), "[", "]", depth);
        }
        return plain(value);
    }

    private static String plain(Object value) {
        String name = Traces.name(value.getClass().getName());
        try {
            String text = String.valueOf(value);
            return text.startsWith(value.getClass().getName() + "@") ? withArticle(name) : text;
        } catch (RuntimeException brokenToString) {
            return withArticle(name);
        }
    }

    static String withArticle(String name) {
        return name.startsWith("the ") ? name : (name.matches("[AEIO].*|Un.*") ? "an " : "a ") + name;
    }

    private static String elements(Iterable<?> items, int size, String open, String close, int depth) {
        StringJoiner text = new StringJoiner(", ", open, close);
        int shown = 0;
        for (Object item : items) {
            if (shown++ == MOST_ELEMENTS) {
                text.add("... " + size + " in all");
                break;
            }
            text.add(show(item, depth + 1));
        }
        return text.toString();
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int special = "\n\r\t\"\\".indexOf(c);
            if (special >= 0) {
                escaped.append('\\').append("nrt\"\\".charAt(special));
            } else if (Character.isISOControl(c)) {
                escaped.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    private static boolean isJdk(Object value) {
        return value.getClass().getModule().isNamed();
    }

    private static boolean isWhole(Number number) {
        return number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte;
    }
}
