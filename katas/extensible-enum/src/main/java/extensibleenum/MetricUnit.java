package extensibleenum;

/** The units of weight that the library comes with. */
public enum MetricUnit {
    MILLIGRAM("mg", 0.001),
    GRAM("g", 1),
    KILOGRAM("kg", 1000);

    private final String symbol;
    private final double grams;

    MetricUnit(String symbol, double grams) {
        this.symbol = symbol;
        this.grams = grams;
    }

    /** Returns what is written after a number. Letter case matters. */
    public String symbol() {
        return symbol;
    }

    /** Returns the weight of one of this unit, in grams. */
    public double grams() {
        return grams;
    }
}
