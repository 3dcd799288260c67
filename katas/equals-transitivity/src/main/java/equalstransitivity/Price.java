package equalstransitivity;

/**
 * An amount that a seller asks.
 *
 * <p>Other code extends this class without adding to its value, for instance to record who reads a price. Such an
 * object is still just a price, and equals any other of the same amount.
 */
public class Price {
    private final long cents;

    public Price(long cents) {
        this.cents = cents;
    }

    public long cents() {
        return cents;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Price price && cents == price.cents;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(cents);
    }
}
