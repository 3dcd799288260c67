package extensibleenum;

import java.util.List;

/** Converts weights between the units that it knows. A converter never changes. */
public final class Converter {
    private final List<MetricUnit> units = List.of(MetricUnit.values());

    /** Creates a converter that knows the metric units. */
    public Converter() {}

    /**
     * Returns the unit with this symbol.
     *
     * @throws IllegalArgumentException if it knows none
     */
    public MetricUnit unit(String symbol) {
        return units.stream()
                .filter(unit -> unit.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown unit: " + symbol));
    }

    /**
     * Converts an amount between the units with these symbols.
     *
     * @throws IllegalArgumentException if either is unknown
     */
    public double convert(double amount, String from, String to) {
        return amount * unit(from).grams() / unit(to).grams();
    }
}
