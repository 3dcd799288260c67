package taggedclass;

import java.util.Objects;

/** Money that a customer has paid. Payments are immutable. A null text is refused with a NullPointerException. */
public final class Payment {
    /** How a payment was made. */
    public enum Kind {
        CARD,
        TRANSFER,
        VOUCHER
    }

    private final Kind kind;
    private final int cents;
    private final String lastFour;
    private final String iban;
    private final boolean instant;
    private final String code;

    private Payment(Kind kind, int cents, String lastFour, String iban, boolean instant, String code) {
        if (cents <= 0) {
            throw new IllegalArgumentException("A payment must be positive: " + cents);
        }
        this.kind = kind;
        this.cents = cents;
        this.lastFour = lastFour;
        this.iban = iban;
        this.instant = instant;
        this.code = code;
    }

    public static Payment card(int cents, String lastFour) {
        return new Payment(Kind.CARD, cents, Objects.requireNonNull(lastFour), null, false, null);
    }

    public static Payment transfer(int cents, String iban, boolean instant) {
        return new Payment(Kind.TRANSFER, cents, null, Objects.requireNonNull(iban), instant, null);
    }

    public static Payment voucher(int cents, String code) {
        return new Payment(Kind.VOUCHER, cents, null, null, false, Objects.requireNonNull(code));
    }

    /** Returns the amount. The factories refuse one that is not positive, with an IllegalArgumentException. */
    public int cents() {
        return cents;
    }

    /** Returns the cents that the payment provider charges the shop. */
    public int fee() {
        return switch (kind) {
            case CARD -> 20 + cents / 50;
            case TRANSFER -> instant ? 90 : 35;
            case VOUCHER -> cents / 20;
        };
    }

    public Kind kind() {
        return kind;
    }

    public String lastFour() {
        return lastFour;
    }

    public String iban() {
        return iban;
    }

    public boolean instant() {
        return instant;
    }

    public String code() {
        return code;
    }
}
