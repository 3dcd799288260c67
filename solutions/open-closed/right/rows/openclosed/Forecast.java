package openclosed;

import java.util.List;
import java.util.stream.Stream;

public record Forecast(List<? extends Source> sources) {
    private record Row(String text, long power, boolean green) {}

    public long totalKilowatts(Weather weather) {
        return rows(weather).mapToLong(Row::power).sum();
    }

    public long renewableKilowatts(Weather weather) {
        return rows(weather).filter(Row::green).mapToLong(Row::power).sum();
    }

    public List<String> lines(Weather weather) {
        return rows(weather).map(Row::text).toList();
    }

    private Stream<Row> rows(Weather weather) {
        return sources.stream().map(source -> {
            StringBuilder text = new StringBuilder(source.name() + ": " + source.kilowatts(weather) + " kW");
            source.warning(weather)
                    .ifPresent(warning -> text.append(" (").append(warning).append(')'));
            return new Row(text.toString(), source.kilowatts(weather), source.isRenewable());
        });
    }
}
