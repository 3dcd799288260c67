package optionals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * An app's texts in one language, by key. A text is <em>missing</em> when its key is unknown, or maps to null because
 * it awaits translation. An empty text is not missing.
 */
public final class Phrasebook {
    private final Map<String, String> texts;
    private final UnaryOperator<String> translator;

    /** Creates a phrasebook. The translator turns a key into a text, never null, and charges for every call. */
    public Phrasebook(Map<String, String> texts, UnaryOperator<String> translator) {
        this.texts = new TreeMap<>(texts);
        this.translator = translator;
    }

    /** Returns the text for a key, unless it is missing. Never calls the translator. */
    public Optional<String> find(String key) {
        if (!texts.containsKey(key)) {
            return null;
        }
        return Optional.ofNullable(texts.get(key));
    }

    /** Returns the length of the text for a key, or 0 if it is missing. Never calls the translator. */
    public int width(String key) {
        return find(key).get().length();
    }

    /** Returns the text for a key, or a machine translation if it is missing. */
    public String text(String key) {
        return find(key).orElse(translator.apply(key));
    }

    /** Returns the alphabetically first key that has this text, or null. */
    public String keyOf(String text) {
        return texts.keySet().stream()
                .filter(key -> text.equals(texts.get(key)))
                .findFirst()
                .orElse(null);
    }

    /** Returns the keys that start with a prefix, translated or not, in alphabetical order. */
    public Optional<List<String>> keysUnder(String prefix) {
        List<String> keys =
                texts.keySet().stream().filter(key -> key.startsWith(prefix)).toList();
        return keys.isEmpty() ? Optional.empty() : Optional.of(keys);
    }
}
