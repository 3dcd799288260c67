package purestreams;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reports on a stream of hits, which is in order of time and may be parallel. */
public final class Traffic {
    private Traffic() {}

    /** Returns the bytes served for each customer, with the customers in alphabetical order. */
    public static Map<String, Long> bytesByCustomer(Stream<Hit> hits) {
        Map<String, Long> totals = new TreeMap<>();
        hits.forEach(hit -> totals.merge(hit.customer(), hit.bytes(), Long::sum));
        return totals;
    }

    /** Returns the status of the latest hit on each path. */
    public static Map<String, Integer> latestStatus(Stream<Hit> hits) {
        Map<String, Integer> latest = new HashMap<>();
        hits.forEach(hit -> latest.put(hit.path(), hit.status()));
        return latest;
    }

    /** For each customer who had hits with a status of 400 or more, returns the path of each such hit, oldest first. */
    public static Map<String, List<String>> failedPaths(Stream<Hit> hits) {
        Map<String, List<String>> failed = new HashMap<>();
        hits.filter(hit -> hit.status() >= 400).forEach(hit -> {
            failed.computeIfAbsent(hit.customer(), customer -> new ArrayList<>())
                    .add(hit.path());
        });
        return failed;
    }
}
