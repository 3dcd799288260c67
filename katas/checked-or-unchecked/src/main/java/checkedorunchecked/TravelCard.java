package checkedorunchecked;

/** A prepaid card. Amounts are in cents, and a new card holds none. */
public final class TravelCard {
    private long balance;

    /** Returns what is on the card. */
    public long balance() {
        return balance;
    }

    /**
     * Adds money.
     *
     * @throws BadAmountException if the amount is not positive
     */
    public void topUp(int cents) throws BadAmountException {
        requirePositive(cents);
        balance += cents;
    }

    /**
     * Takes money off.
     *
     * @throws BadAmountException if the amount is not positive
     * @throws PaymentDeclinedException if the card holds less than the amount
     */
    public void pay(int cents) throws BadAmountException {
        requirePositive(cents);
        if (cents > balance) {
            throw new PaymentDeclinedException(cents - balance);
        }
        balance -= cents;
    }

    private static void requirePositive(int cents) throws BadAmountException {
        if (cents <= 0) {
            throw new BadAmountException("The amount must be positive, but is " + cents);
        }
    }
}
