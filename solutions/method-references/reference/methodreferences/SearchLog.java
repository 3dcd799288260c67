package methodreferences;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;

/** The search queries that are waiting to be shipped. For use by one thread. */
public final class SearchLog {
    private List<String> waiting = new ArrayList<>();

    /** Returns a callback that adds a query to those waiting. The search box obtains it once, at start-up. */
    public Consumer<String> recorder() {
        return query -> waiting.add(query);
    }

    /** Returns a gauge of how many queries are waiting. The dashboard obtains it once, at start-up. */
    public IntSupplier gauge() {
        // Not waiting::size, which would stay with the list that the field holds now. The same goes for recorder().
        return () -> waiting.size();
    }

    /** Drops each waiting query that is in the set. */
    public void drop(Set<String> blocked) {
        waiting.removeIf(blocked::contains);
    }

    /** Hands over the waiting queries, oldest first, in a list that the log never touches again. None waits then. */
    public List<String> takeBatch() {
        List<String> batch = waiting;
        waiting = new ArrayList<>();
        return batch;
    }

    /**
     * Counts each query, stripped and in lower case, in alphabetical order. Blank queries are left out. The server's
     * locale makes no difference.
     */
    public static Map<String, Integer> tally(List<String> batch) {
        return batch.stream()
                .map(String::strip)
                .filter(query -> !query.isEmpty())
                .collect(Collectors.toMap(
                        query -> query.toLowerCase(Locale.ROOT), query -> 1, Integer::sum, TreeMap::new));
    }
}
