package extensibleenum;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

public class Converter {
    private final List<Unit> units = new ArrayList<>(EnumSet.allOf(MetricUnit.class));

    public <T extends Enum<T> & Unit> Converter with(Class<T> type) {
        Converter wider = new Converter();
        wider.units.clear();
        wider.units.addAll(units);
        wider.units.addAll(EnumSet.allOf(type));
        if (wider.units.stream().map(Unit::symbol).distinct().count() < wider.units.size()) {
            throw new IllegalArgumentException();
        }
        return wider;
    }

    public Unit unit(String symbol) {
        return units.stream()
                .filter(unit -> unit.symbol().equals(symbol))
                .findAny()
                .orElseThrow(IllegalArgumentException::new);
    }

    public double convert(double amount, String from, String to) {
        return unit(from).grams() / unit(to).grams() * amount;
    }
}
