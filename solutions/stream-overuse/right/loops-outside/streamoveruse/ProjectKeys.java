package streamoveruse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

public final class ProjectKeys {
    public static List<String> clashes(List<String> names) {
        Map<String, List<String>> groups = new TreeMap<>();
        for (String name : names) {
            groups.computeIfAbsent(keyOf(name), key -> new ArrayList<>()).add(name);
        }
        List<String> lines = new ArrayList<>();
        for (int size = names.size(); size > 1; size--) {
            for (var group : groups.entrySet()) {
                if (group.getValue().size() == size) {
                    lines.add(line(group.getKey(), group.getValue()));
                }
            }
        }
        return lines;
    }

    public static String keyOf(String name) {
        return Arrays.stream(name.split(" "))
                .flatMapToInt(word -> word.codePoints().limit(1))
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .toUpperCase(Locale.ROOT);
    }

    public static String line(String key, Collection<String> names) {
        return names.stream().collect(Collectors.joining(", ", key + ": ", ""));
    }
}
