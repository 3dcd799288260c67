package tostring;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A paid stay at the hotel. */
public final class Booking {
    private final String reference;
    private final LocalDate arrival;
    private final int nights;
    private final long totalCents;
    private final String cardNumber;

    /**
     * Creates a booking.
     *
     * @param totalCents the price in euro cents: zero or more, and less than a billion euros
     * @param cardNumber 12 to 19 digits, without spaces
     */
    public Booking(String reference, LocalDate arrival, int nights, long totalCents, String cardNumber) {
        this.reference = reference;
        this.arrival = arrival;
        this.nights = nights;
        this.totalCents = totalCents;
        this.cardNumber = cardNumber;
    }

    public String reference() {
        return reference;
    }

    public LocalDate arrival() {
        return arrival;
    }

    public LocalDate departure() {
        return arrival.plusDays(nights);
    }

    public long totalCents() {
        return totalCents;
    }

    /** Returns the whole number, which only the payment gateway may see. */
    public String cardNumber() {
        return cardNumber;
    }

    /** Returns the last four digits of the card number, which anyone may see. */
    public String cardEnding() {
        return cardNumber.substring(cardNumber.length() - 4);
    }

    /**
     * Returns a text such as {@code Booking K7Q2: 2031-03-09 to 2031-03-12, EUR 1405.50, card ending 0042}. Tools parse
     * it, so the format is fixed, and is the same in every locale. It is safe to log.
     */
    @Override
    public String toString() {
        String total = BigDecimal.valueOf(totalCents, 2).toPlainString();
        return "Booking " + reference + ": " + arrival + " to " + departure() + ", EUR " + total + ", card ending "
                + cardEnding();
    }
}
