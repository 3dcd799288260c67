package rawtypes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cargo of one refrigerated van. */
public final class ColdVan {
    private final List cargo = new ArrayList();

    /** Loads these chilled parcels, after those that are already aboard. */
    public void load(List parcels) {
        cargo.addAll(parcels);
    }

    /** Returns a copy of the cargo, in the order of loading. */
    public List manifest() {
        return new ArrayList(cargo);
    }

    /** Returns the total weight for each postcode, with the postcodes in alphabetical order. */
    public Map gramsByPostcode() {
        Map totals = new TreeMap();
        for (Object item : cargo) {
            ChilledParcel parcel = (ChilledParcel) item;
            int soFar = (Integer) totals.getOrDefault(parcel.postcode(), 0);
            totals.put(parcel.postcode(), soFar + parcel.grams());
        }
        return totals;
    }

    /** Counts how many of the scanned things are aboard. A scanner reads anything: any parcel, a pallet, a label. */
    public int countAboard(Collection scanned) {
        int count = 0;
        for (Object thing : scanned) {
            if (cargo.contains(thing)) {
                count++;
            }
        }
        return count;
    }
}
