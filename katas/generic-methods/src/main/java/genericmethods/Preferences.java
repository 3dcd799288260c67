package genericmethods;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Helpers that turn what a user asked for into something that the player can use. */
public final class Preferences {
    private Preferences() {}

    /** Returns the first of the choices, or the fallback if there are none. */
    public static Object firstOr(List<?> choices, Object fallback) {
        return choices.isEmpty() ? fallback : choices.get(0);
    }

    /** Returns a new map with the keys and values exchanged. Where keys share a value, the first key wins. */
    public static Map<Object, Object> invert(Map<?, ?> bindings) {
        Map<Object, Object> inverted = new LinkedHashMap<>();
        bindings.forEach((key, value) -> inverted.putIfAbsent(value, key));
        return inverted;
    }

    /**
     * Returns the value if it lies between the limits in its natural order, and otherwise the nearer limit.
     *
     * @throws IllegalArgumentException if low is above high
     */
    public static Object clamp(Object value, Object low, Object high) {
        if (compare(low, high) > 0) {
            throw new IllegalArgumentException(low + " is above " + high);
        }
        if (compare(value, low) < 0) {
            return low;
        }
        return compare(value, high) > 0 ? high : value;
    }

    @SuppressWarnings("unchecked")
    private static int compare(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }
}
