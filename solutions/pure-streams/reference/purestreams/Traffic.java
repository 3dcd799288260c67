package purestreams;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reports on a stream of hits, which is in order of time and may be parallel. */
public final class Traffic {
    private Traffic() {}

    /** Returns the bytes served for each customer, with the customers in alphabetical order. */
    public static Map<String, Long> bytesByCustomer(Stream<Hit> hits) {
        return hits.collect(groupingBy(Hit::customer, TreeMap::new, summingLong(Hit::bytes)));
    }

    /** Returns the status of the latest hit on each path. */
    public static Map<String, Integer> latestStatus(Stream<Hit> hits) {
        return hits.collect(toMap(Hit::path, Hit::status, (earlier, later) -> later));
    }

    /** For each customer who had hits with a status of 400 or more, returns the path of each such hit, oldest first. */
    public static Map<String, List<String>> failedPaths(Stream<Hit> hits) {
        return hits.filter(hit -> hit.status() >= 400).collect(groupingBy(Hit::customer, mapping(Hit::path, toList())));
    }
}
