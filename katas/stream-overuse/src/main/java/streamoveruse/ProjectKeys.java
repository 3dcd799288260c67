package streamoveruse;

import java.util.Arrays;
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
        return names.stream()
                .collect(Collectors.groupingBy(n -> Arrays.stream(n.split(" "))
                        .flatMapToInt(w -> w.codePoints().limit(1))
                        .map(Character::toUpperCase)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining())))
                .entrySet()
                .stream()
                .filter(e -> e.getValue().stream().skip(1).findAny().isPresent())
                .sorted(Comparator.<Map.Entry<String, List<String>>>comparingLong(
                                e -> -e.getValue().stream().count())
                        .thenComparing(Map.Entry::getKey))
                .map(e -> e.getValue().stream()
                        .reduce((a, b) -> a + ", " + b)
                        .map(s -> e.getKey() + ": " + s)
                        .orElseThrow())
                .toList();
    }
}
