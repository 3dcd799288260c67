package genericmethods;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Helpers that turn what a user asked for into something that the player can use. */
public final class Preferences {
    private Preferences() {}

    /** Returns the first of the choices, or the fallback if there are none. */
    public static <T> T firstOr(List<? extends T> choices, T fallback) {
        return choices.isEmpty() ? fallback : choices.get(0);
    }

    /** Returns a new map with the keys and values exchanged. Where keys share a value, the first key wins. */
    public static <K, V> Map<V, K> invert(Map<K, V> bindings) {
        Map<V, K> inverted = new LinkedHashMap<>();
        bindings.forEach((key, value) -> inverted.putIfAbsent(value, key));
        return inverted;
    }

    /**
     * Returns the value if it lies between the limits in its natural order, and otherwise the nearer limit.
     *
     * @throws IllegalArgumentException if low is above high
     */
    public static <T extends Comparable<? super T>> T clamp(T value, T low, T high) {
        if (low.compareTo(high) > 0) {
            throw new IllegalArgumentException(low + " is above " + high);
        }
        if (value.compareTo(low) < 0) {
            return low;
        }
        return value.compareTo(high) > 0 ? high : value;
    }
}
