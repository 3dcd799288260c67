package extensibleenum;

/** The units of weight that the library comes with. */
public enum MetricUnit implements Unit {
    MILLIGRAM("mg", 0.001),
    GRAM("g", 1),
    KILOGRAM("kg", 1000);

    private final String symbol;
    private final double grams;

    MetricUnit(String symbol, double grams) {
        this.symbol = symbol;
        this.grams = grams;
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public double grams() {
        return grams;
    }
}
