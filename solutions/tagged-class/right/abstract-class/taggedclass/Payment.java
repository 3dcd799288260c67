package taggedclass;

import java.util.Objects;

public abstract class Payment {
    private final int amount;
    private final int charge;

    private Payment(int amount, int charge) {
        if (amount < 1) {
            throw new IllegalArgumentException();
        }
        this.amount = amount;
        this.charge = charge;
    }

    public static ByCard card(int cents, String lastFour) {
        return new ByCard(cents, lastFour);
    }

    public static Payment transfer(int cents, String iban, boolean instant) {
        return new ByBank(cents, iban, instant ? Speed.INSTANT : Speed.NEXT_DAY);
    }

    public static Payment voucher(int cents, String code) {
        Objects.requireNonNull(code);
        return new Payment(cents, cents / 20) {
            @Override
            public String toString() {
                return "voucher " + code;
            }
        };
    }

    public int cents() {
        return amount;
    }

    public int fee() {
        return charge;
    }

    enum Speed {
        INSTANT,
        NEXT_DAY
    }

    public static final class ByCard extends Payment {
        final String digits;

        private ByCard(int cents, String digits) {
            super(cents, 20 + cents / 50);
            this.digits = Objects.requireNonNull(digits);
        }
    }

    static final class ByBank extends Payment {
        final String account;
        private final Speed speed;

        private ByBank(int cents, String account, Speed speed) {
            super(cents, speed == Speed.INSTANT ? 90 : 35);
            this.account = Objects.requireNonNull(account);
            this.speed = speed;
        }

        Speed speed() {
            return speed;
        }
    }
}
