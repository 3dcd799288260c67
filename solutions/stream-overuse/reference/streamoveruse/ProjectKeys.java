package streamoveruse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Suggests keys for projects. A project's name is one or more words, with any number of spaces between and around them.
 * Its key is the first character of each word, in upper case. A character is a whole Unicode code point, of any script.
 */
public final class ProjectKeys {
    private ProjectKeys() {}

    /**
     * Returns a line for each key that several of the names share: the key, a colon and a space, and those names as and
     * in the order given, with a comma and a space between them. The key with the most names comes first, and keys
     * with equally many are in alphabetical order.
     */
    public static List<String> clashes(List<String> names) {
        Map<String, List<String>> namesByKey = names.stream().collect(Collectors.groupingBy(ProjectKeys::keyOf));
        Comparator<String> mostNamesFirst =
                Comparator.comparingInt(key -> -namesByKey.get(key).size());
        return namesByKey.keySet().stream()
                .filter(key -> namesByKey.get(key).size() > 1)
                .sorted(mostNamesFirst.thenComparing(Comparator.naturalOrder()))
                .map(key -> line(key, namesByKey.get(key)))
                .toList();
    }

    /** Returns the key of the project with this name. */
    public static String keyOf(String name) {
        StringBuilder key = new StringBuilder();
        for (String word : name.split(" ")) {
            if (!word.isEmpty()) {
                key.appendCodePoint(Character.toUpperCase(word.codePointAt(0)));
            }
        }
        return key.toString();
    }

    /** Returns the line of the report for one key. */
    public static String line(String key, List<String> names) {
        return key + ": " + String.join(", ", names);
    }
}
