package naming;

import java.util.ArrayList;
import java.util.List;

/** A parcel that is ready to be sent. */
public final class Parcel {
    /** How fast a parcel travels. */
    public enum ServiceLevel {
        STANDARD("standard"),
        NEXT_DAY("nextDay");

        private final String carrierCode;

        ServiceLevel(String carrierCode) {
            this.carrierCode = carrierCode;
        }
    }

    private static final int MAX_GRAMS = 31_500;

    private final int weightGrams;
    private final boolean fragile;
    private final ServiceLevel level;

    /**
     * Creates a parcel. An urgent one travels overnight.
     *
     * @throws IllegalArgumentException unless it weighs from 1 to 31,500 grams
     */
    public Parcel(int weightGrams, boolean fragile, boolean urgent) {
        if (weightGrams < 1 || weightGrams > MAX_GRAMS) {
            throw new IllegalArgumentException("Cannot send " + weightGrams + " g");
        }
        this.weightGrams = weightGrams;
        this.fragile = fragile;
        this.level = urgent ? ServiceLevel.NEXT_DAY : ServiceLevel.STANDARD;
    }

    public int getWeightGrams() {
        return weightGrams;
    }

    public boolean isFragile() {
        return fragile;
    }

    public ServiceLevel getServiceLevel() {
        return level;
    }

    /** Returns the code for the carrier's machines: {@code nextDay/1200/F} if fragile, or {@code standard/80/-}. */
    public String routingCode() {
        return level.carrierCode + "/" + weightGrams + "/" + (fragile ? "F" : "-");
    }

    /** Splits labels, in order, into sheets of a positive size. The last sheet may be short. */
    public static <T> List<List<T>> sheets(List<T> labels, int perSheet) {
        int count = labels.size();
        List<List<T>> sheets = new ArrayList<>();
        for (int from = 0; from < count; from += perSheet) {
            sheets.add(List.copyOf(labels.subList(from, Math.min(count, from + perSheet))));
        }
        return sheets;
    }
}
