package rawtypes;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

public class ColdVan {
    private final Deque<ChilledParcel> aboard = new ArrayDeque<>();

    public void load(Collection<? extends ChilledParcel> parcels) {
        aboard.addAll(parcels);
    }

    public List<ChilledParcel> manifest() {
        return List.copyOf(aboard);
    }

    public SortedMap<String, Integer> gramsByPostcode() {
        return aboard.stream()
                .collect(Collectors.toMap(ChilledParcel::postcode, ChilledParcel::grams, Integer::sum, TreeMap::new));
    }

    public <T> int countAboard(Collection<T> scanned) {
        return (int) scanned.stream().filter(aboard::contains).count();
    }
}
