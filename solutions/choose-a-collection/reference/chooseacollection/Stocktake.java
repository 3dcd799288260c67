package chooseacollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The year's count of the warehouse. Each report is a snapshot. */
public final class Stocktake {
    private final List<Scan> scans = new ArrayList<>();

    /** Counts a box. Two boxes may well be alike in every way. */
    public void add(Scan scan) {
        scans.add(scan);
    }

    /** Returns every scan, in the order in which they were added. */
    public List<Scan> scans() {
        return List.copyOf(scans);
    }

    /** Returns each product once. Iteration is in the order in which they were first scanned. */
    public Set<String> products() {
        Set<String> products = new LinkedHashSet<>();
        for (Scan scan : scans) {
            products.add(scan.product());
        }
        return products;
    }

    /** Returns the total units in each aisle that has any. Iteration is by rising number, and then the dock (null). */
    public Map<Integer, Integer> unitsByAisle() {
        Map<Integer, Integer> totals = new TreeMap<>(Comparator.nullsLast(Comparator.<Integer>naturalOrder()));
        for (Scan scan : scans) {
            totals.merge(scan.aisle(), scan.units(), Integer::sum);
        }
        return totals;
    }

    /** Returns each product once, the one with the most units first. Ties are in the natural order of their names. */
    public List<String> ranking() {
        Map<String, Integer> totals = new HashMap<>();
        for (Scan scan : scans) {
            totals.merge(scan.product(), scan.units(), Integer::sum);
        }
        Comparator<String> mostFirst = Comparator.comparing(totals::get, Comparator.reverseOrder());
        return totals.keySet().stream()
                .sorted(mostFirst.thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
