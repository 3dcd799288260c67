package checkedorunchecked;

/** A card holds too little for a payment. */
public class PaymentDeclinedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final long missing;

    public PaymentDeclinedException(long missing) {
        super("The card is " + missing + " cents short");
        this.missing = missing;
    }

    /** Returns how many more cents the payment needed. */
    public long missing() {
        return missing;
    }
}
