package tostring;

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
}
