package uncheckedwarnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The parsed configuration file. Its values are whatever the parser found: texts, numbers, lists, maps or null. */
public final class Settings {
    private final Map<String, Object> values;
    private final Map<Function<Settings, ?>, Object> results = new IdentityHashMap<>();

    public Settings(Map<String, ?> parsed) {
        values = new HashMap<>(parsed);
    }

    /** Returns the names of all settings, in alphabetical order. */
    public Set<String> names() {
        return new TreeSet<>(values.keySet());
    }

    /**
     * Returns a setting that is a list of strings.
     *
     * @throws IllegalArgumentException if it is anything else, or missing; the message names the setting
     */
    public List<String> texts(String name) {
        if (!(values.get(name) instanceof List<?> list)) {
            throw refusal(name, "a list of texts");
        }
        List<String> texts = new ArrayList<>();
        for (Object element : list) {
            if (!(element instanceof String text)) {
                throw refusal(name, "a list of texts");
            }
            texts.add(text);
        }
        return texts;
    }

    /**
     * Returns a setting that is a map from strings to {@code Integer}s.
     *
     * @throws IllegalArgumentException if it is anything else, or missing; the message names the setting
     */
    public Map<String, Integer> limits(String name) {
        if (!(values.get(name) instanceof Map<?, ?> map)) {
            throw refusal(name, "a map from texts to whole numbers");
        }
        Map<String, Integer> limits = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (!(entry.getKey() instanceof String key && entry.getValue() instanceof Integer limit)) {
                throw refusal(name, "a map from texts to whole numbers");
            }
            limits.put(key, limit);
        }
        return limits;
    }

    /** Returns what the recipe makes of these settings. Each recipe runs once: even a null result is remembered. */
    public <T> T derived(Function<Settings, T> recipe) {
        if (!results.containsKey(recipe)) {
            results.put(recipe, recipe.apply(this));
        }
        // Safe: the only value ever stored under a recipe is what that very recipe returned, which is a T.
        @SuppressWarnings("unchecked")
        T result = (T) results.get(recipe);
        return result;
    }

    private IllegalArgumentException refusal(String name, String shape) {
        return new IllegalArgumentException(name + " must be " + shape + ", but is " + values.get(name));
    }
}
