package taggedclass;

import java.util.Locale;

/** The text of a customer's receipt. */
public final class Receipt {
    private Receipt() {}

    /** Returns the line for one payment, as in {@code 12.50 by card ending 4242}. */
    public static String line(Payment payment) {
        int cents = payment.cents();
        return String.format(Locale.ROOT, "%d.%02d by %s", cents / 100, cents % 100, payment.source());
    }
}
