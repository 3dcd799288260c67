package boxedprimitives;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Compares the books with the shelves. An item that a map does not mention has a count of 0 there. */
public final class Stocktake {
    private final Map<String, Integer> booked;
    private final Map<String, Integer> counted;

    /** Creates a stocktake from two maps of item to count. No count is negative. */
    public Stocktake(Map<String, Integer> booked, Map<String, Integer> counted) {
        this.booked = Map.copyOf(booked);
        this.counted = Map.copyOf(counted);
    }

    /** Returns the items whose two counts differ, in alphabetical order. */
    public List<String> discrepancies() {
        Set<String> items = new TreeSet<>(booked.keySet());
        items.addAll(counted.keySet());
        return items.stream().filter(item -> shortfall(item) != 0).toList();
    }

    /** Returns how many more of an item are in the books than on the shelves. A surplus is negative. */
    public int shortfall(String item) {
        int inBooks = booked.getOrDefault(item, 0);
        int onShelves = counted.getOrDefault(item, 0);
        return inBooks - onShelves;
    }

    /** Returns the weight of all these parcels together. */
    public static long totalGrams(int[] parcels) {
        long sum = 0;
        for (int grams : parcels) {
            sum += grams;
        }
        return sum;
    }
}
