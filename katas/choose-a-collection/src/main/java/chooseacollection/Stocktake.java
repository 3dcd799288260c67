package chooseacollection;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The year's count of the warehouse. Each report is a snapshot. */
public final class Stocktake {
    private final Collection<Scan> scans = new HashSet<>();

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
        Set<String> products = new HashSet<>();
        for (Scan scan : scans) {
            products.add(scan.product());
        }
        return products;
    }

    /** Returns the total units in each aisle that has any. Iteration is by rising number, and then the dock (null). */
    public Map<Integer, Integer> unitsByAisle() {
        Map<Integer, Integer> totals = new HashMap<>();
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
        Map<Integer, String> ranked = new TreeMap<>(Comparator.reverseOrder());
        totals.forEach((product, units) -> ranked.put(units, product));
        return List.copyOf(ranked.values());
    }
}
