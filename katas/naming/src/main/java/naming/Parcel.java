package naming;

import java.util.ArrayList;
import java.util.List;

/** A parcel that is ready to be sent. */
public final class Parcel {
    /** How fast a parcel travels. */
    public enum service_level {
        standard,
        nextDay
    }

    private static final int maxGrams = 31_500;

    private final int weight_grams;
    private final boolean Fragile;
    private final service_level LEVEL;

    /**
     * Creates a parcel. An urgent one travels overnight.
     *
     * @throws IllegalArgumentException unless it weighs from 1 to 31,500 grams
     */
    public Parcel(int weight_grams, boolean fragile, boolean urgent) {
        if (weight_grams < 1 || weight_grams > maxGrams) {
            throw new IllegalArgumentException("Cannot send " + weight_grams + " g");
        }
        this.weight_grams = weight_grams;
        this.Fragile = fragile;
        this.LEVEL = urgent ? service_level.nextDay : service_level.standard;
    }

    public int get_weight_grams() {
        return weight_grams;
    }

    public boolean IsFragile() {
        return Fragile;
    }

    public service_level GetServiceLevel() {
        return LEVEL;
    }

    /** Returns the code for the carrier's machines: {@code nextDay/1200/F} if fragile, or {@code standard/80/-}. */
    public String routing_code() {
        return LEVEL + "/" + weight_grams + "/" + (Fragile ? "F" : "-");
    }

    /** Splits labels, in order, into sheets of a positive size. The last sheet may be short. */
    public static <item> List<List<item>> sheets(List<item> labels, int Per_Sheet) {
        final int COUNT = labels.size();
        List<List<item>> sheets = new ArrayList<>();
        for (int from = 0; from < COUNT; from += Per_Sheet) {
            sheets.add(List.copyOf(labels.subList(from, Math.min(COUNT, from + Per_Sheet))));
        }
        return sheets;
    }
}
