package taggedclass;

import java.util.Objects;

/** Money that a customer has paid. Payments are immutable. A null text is refused with a NullPointerException. */
public sealed interface Payment permits CardPayment, TransferPayment, VoucherPayment {
    static Payment card(int cents, String lastFour) {
        return new CardPayment(positive(cents), Objects.requireNonNull(lastFour));
    }

    static Payment transfer(int cents, String iban, boolean instant) {
        return new TransferPayment(positive(cents), Objects.requireNonNull(iban), instant);
    }

    static Payment voucher(int cents, String code) {
        return new VoucherPayment(positive(cents), Objects.requireNonNull(code));
    }

    /** Returns the amount. The factories refuse one that is not positive, with an IllegalArgumentException. */
    int cents();

    /** Returns the cents that the payment provider charges the shop. */
    int fee();

    /** Returns where the money came from, as in {@code card ending 4242}. */
    String source();

    private static int positive(int cents) {
        if (cents <= 0) {
            throw new IllegalArgumentException("A payment must be positive: " + cents);
        }
        return cents;
    }
}
