package rawtypes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cargo of one refrigerated van. */
public final class ColdVan {
    private final List<ChilledParcel> cargo = new ArrayList<>();

    /** Loads these chilled parcels, after those that are already aboard. */
    public void load(List<ChilledParcel> parcels) {
        cargo.addAll(parcels);
    }

    /** Returns a copy of the cargo, in the order of loading. */
    public List<ChilledParcel> manifest() {
        return new ArrayList<>(cargo);
    }

    /** Returns the total weight for each postcode, with the postcodes in alphabetical order. */
    public Map<String, Integer> gramsByPostcode() {
        Map<String, Integer> totals = new TreeMap<>();
        for (ChilledParcel parcel : cargo) {
            int soFar = totals.getOrDefault(parcel.postcode(), 0);
            totals.put(parcel.postcode(), soFar + parcel.grams());
        }
        return totals;
    }

    /** Counts how many of the scanned things are aboard. A scanner reads anything: any parcel, a pallet, a label. */
    public int countAboard(Collection<?> scanned) {
        int count = 0;
        for (Object thing : scanned) {
            if (cargo.contains(thing)) {
                count++;
            }
        }
        return count;
    }
}
