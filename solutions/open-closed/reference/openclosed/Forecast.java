package openclosed;

import java.util.List;

/** What the island's sources will deliver in some weather. */
public final class Forecast {
    private final List<Source> sources;

    public Forecast(List<? extends Source> sources) {
        this.sources = List.copyOf(sources);
    }

    public int totalKilowatts(Weather weather) {
        return sources.stream().mapToInt(source -> source.kilowatts(weather)).sum();
    }

    public int renewableKilowatts(Weather weather) {
        return sources.stream()
                .filter(Source::isRenewable)
                .mapToInt(source -> source.kilowatts(weather))
                .sum();
    }

    /** Returns a line for each source, in order, as in {@code Wind: 0 kW (parked for the storm)}. */
    public List<String> lines(Weather weather) {
        return sources.stream().map(source -> line(source, weather)).toList();
    }

    private static String line(Source source, Weather weather) {
        String remark =
                source.warning(weather).map(warning -> " (" + warning + ")").orElse("");
        return source.name() + ": " + source.kilowatts(weather) + " kW" + remark;
    }
}
