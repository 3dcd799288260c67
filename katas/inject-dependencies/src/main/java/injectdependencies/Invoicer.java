package injectdependencies;

import java.time.LocalDate;

/** Writes a shop's invoices. */
public final class Invoicer {
    private static final int DAYS_TO_PAY = 30;
    private static final TaxTable TAXES = new HomeShop.Taxes();

    /** Returns an invoice dated today and due 30 days later. Tax is rounded to the nearest cent, halves upwards. */
    public Invoice invoice(String category, long netCents) {
        LocalDate today = LocalDate.now();
        long taxCents = (netCents * TAXES.percent(category) + 50) / 100;
        return new Invoice(today, today.plusDays(DAYS_TO_PAY), netCents, taxCents);
    }
}
