package chooseacollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

public final class Stocktake {
    private final Deque<Scan> scans = new ArrayDeque<>();
    private final Map<String, Integer> byProduct = new LinkedHashMap<>();
    private final Map<Integer, Integer> byAisle = new TreeMap<>();
    private int onDock;

    public void add(Scan scan) {
        scans.addLast(scan);
        byProduct.merge(scan.product(), scan.units(), Integer::sum);
        if (scan.aisle() == null) {
            onDock += scan.units();
        } else {
            byAisle.merge(scan.aisle(), scan.units(), Integer::sum);
        }
    }

    public List<Scan> scans() {
        return new ArrayList<>(scans);
    }

    public Set<String> products() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(byProduct.keySet()));
    }

    public Map<Integer, Integer> unitsByAisle() {
        Map<Integer, Integer> totals = new LinkedHashMap<>(byAisle);
        if (onDock > 0) {
            totals.put(null, onDock);
        }
        return totals;
    }

    public List<String> ranking() {
        List<String> names = new ArrayList<>(new TreeSet<>(byProduct.keySet()));
        names.sort((a, b) -> byProduct.get(b).compareTo(byProduct.get(a)));
        return names;
    }
}
