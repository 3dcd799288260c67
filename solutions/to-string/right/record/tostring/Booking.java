package tostring;

import java.time.LocalDate;
import java.util.Locale;

public record Booking(String reference, LocalDate arrival, int nights, long totalCents, String cardNumber) {
    public LocalDate departure() {
        return arrival.plusDays(nights);
    }

    public String cardEnding() {
        return cardNumber.replaceFirst(".*(....)", "$1");
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "Booking %s: %tF to %tF, EUR %d.%02d, card ending %s",
                reference,
                arrival,
                departure(),
                totalCents / 100,
                totalCents % 100,
                cardEnding());
    }
}
