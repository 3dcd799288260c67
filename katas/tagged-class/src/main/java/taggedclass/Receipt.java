package taggedclass;

import java.util.Locale;

/** The text of a customer's receipt. */
public final class Receipt {
    private Receipt() {}

    /** Returns the line for one payment, as in {@code 12.50 by card ending 4242}. */
    public static String line(Payment payment) {
        String source = switch (payment.kind()) {
            case CARD -> "card ending " + payment.lastFour();
            case TRANSFER -> (payment.instant() ? "instant transfer from " : "transfer from ") + payment.iban();
            case VOUCHER -> "voucher " + payment.code();
        };
        return String.format(Locale.ROOT, "%d.%02d by %s", payment.cents() / 100, payment.cents() % 100, source);
    }
}
