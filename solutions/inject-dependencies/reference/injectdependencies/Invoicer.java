package injectdependencies;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;

/** Writes a shop's invoices. */
public final class Invoicer {
    private static final int DAYS_TO_PAY = 30;

    private final Clock clock;
    private final TaxTable taxes;

    /**
     * Creates an invoicer that asks this clock for the date, and this table for the rates.
     *
     * @throws NullPointerException if either is null
     */
    public Invoicer(Clock clock, TaxTable taxes) {
        this.clock = Objects.requireNonNull(clock, "clock");
        this.taxes = Objects.requireNonNull(taxes, "taxes");
    }

    /** Returns an invoice dated today and due 30 days later. Tax is rounded to the nearest cent, halves upwards. */
    public Invoice invoice(String category, long netCents) {
        LocalDate today = LocalDate.now(clock);
        long taxCents = (netCents * taxes.percent(category) + 50) / 100;
        return new Invoice(today, today.plusDays(DAYS_TO_PAY), netCents, taxCents);
    }
}
