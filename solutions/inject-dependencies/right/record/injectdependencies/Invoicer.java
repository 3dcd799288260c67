package injectdependencies;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;

public record Invoicer(Clock clock, TaxTable table) {
    public Invoicer {
        Objects.requireNonNull(clock);
        Objects.requireNonNull(table);
    }

    public Invoice invoice(String category, long netCents) {
        LocalDate day = clock.instant().atZone(clock.getZone()).toLocalDate();
        return new Invoice(day, day.plusDays(30), netCents, Math.round(netCents * table.percent(category) / 100.0));
    }
}
