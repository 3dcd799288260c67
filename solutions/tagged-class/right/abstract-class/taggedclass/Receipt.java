package taggedclass;

public class Receipt {
    public static String line(Payment payment) {
        String start = java.math.BigDecimal.valueOf(payment.cents(), 2) + " by ";
        if (payment instanceof Payment.ByCard card) {
            return start + "card ending " + card.digits;
        }
        if (payment instanceof Payment.ByBank bank) {
            return start + (bank.speed() == Payment.Speed.INSTANT ? "instant " : "") + "transfer from " + bank.account;
        }
        return start + payment;
    }
}
