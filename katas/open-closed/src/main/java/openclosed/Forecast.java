package openclosed;

import java.util.ArrayList;
import java.util.List;

/** What the island's sources will deliver in some weather. */
public final class Forecast {
    private final List<Source> sources;

    public Forecast(List<? extends Source> sources) {
        this.sources = List.copyOf(sources);
    }

    public int totalKilowatts(Weather weather) {
        return sources.stream().mapToInt(source -> kilowatts(source, weather)).sum();
    }

    public int renewableKilowatts(Weather weather) {
        return sources.stream()
                .filter(source -> !(source instanceof DieselGenerator))
                .mapToInt(source -> kilowatts(source, weather))
                .sum();
    }

    /** Returns a line for each source, in order, as in {@code Wind: 0 kW (parked for the storm)}. */
    public List<String> lines(Weather weather) {
        List<String> lines = new ArrayList<>();
        for (Source source : sources) {
            String name = source instanceof SolarArray ? "Solar" : source instanceof WindTurbine ? "Wind" : "Diesel";
            String line = name + ": " + kilowatts(source, weather) + " kW";
            if (source instanceof WindTurbine && weather.wind() >= 25) {
                line += " (parked for the storm)";
            }
            lines.add(line);
        }
        return lines;
    }

    private static int kilowatts(Source source, Weather weather) {
        if (source instanceof SolarArray solar) {
            return solar.peakKilowatts() * weather.sunPercent() / 100;
        }
        if (source instanceof WindTurbine turbine) {
            return weather.wind() >= 25 ? 0 : turbine.ratedKilowatts() * Math.min(weather.wind(), 12) / 12;
        }
        return ((DieselGenerator) source).ratedKilowatts();
    }
}
