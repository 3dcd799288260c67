package purestreams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public final class Traffic {
    public static SortedMap<String, Long> bytesByCustomer(Stream<Hit> hits) {
        return hits.collect(
                TreeMap<String, Long>::new,
                (totals, hit) -> totals.merge(hit.customer(), hit.bytes(), Long::sum),
                (left, right) -> right.forEach((customer, bytes) -> left.merge(customer, bytes, Long::sum)));
    }

    public static Map<String, Integer> latestStatus(Stream<Hit> hits) {
        return hits.collect(HashMap::new, (latest, hit) -> latest.put(hit.path(), hit.status()), Map::putAll);
    }

    public static Map<String, List<String>> failedPaths(Stream<Hit> hits) {
        return hits.filter(hit -> hit.status() > 399)
                .collect(Collectors.toMap(Hit::customer, hit -> List.of(hit.path()), Traffic::concat));
    }

    private static List<String> concat(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        for (String path : second) {
            both.add(path);
        }
        return both;
    }
}
