package extensibleenum;

import java.util.HashMap;
import java.util.Map;

/** Converts weights between the units that it knows. A converter never changes. */
public final class Converter {
    private final Map<String, Unit> bySymbol;

    /** Creates a converter that knows the metric units. */
    public Converter() {
        this(Map.of(), MetricUnit.values());
    }

    private Converter(Map<String, Unit> known, Unit[] more) {
        bySymbol = new HashMap<>(known);
        for (Unit unit : more) {
            if (bySymbol.putIfAbsent(unit.symbol(), unit) != null) {
                throw new IllegalArgumentException("Two units have the symbol " + unit.symbol());
            }
        }
    }

    /**
     * Returns a converter that also knows the constants of this enum.
     *
     * @throws IllegalArgumentException if two units would have one symbol
     */
    public <E extends Enum<E> & Unit> Converter with(Class<E> units) {
        return new Converter(bySymbol, units.getEnumConstants());
    }

    /**
     * Returns the unit with this symbol.
     *
     * @throws IllegalArgumentException if it knows none
     */
    public Unit unit(String symbol) {
        Unit unit = bySymbol.get(symbol);
        if (unit == null) {
            throw new IllegalArgumentException("Unknown unit: " + symbol);
        }
        return unit;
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
