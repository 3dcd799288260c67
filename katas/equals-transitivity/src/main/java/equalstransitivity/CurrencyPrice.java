package equalstransitivity;

import java.util.Objects;

/** An amount in a named currency, such as "EUR". */
public final class CurrencyPrice extends Price {
    private final String currency;

    /**
     * Creates a price.
     *
     * @throws NullPointerException if the currency is null
     */
    public CurrencyPrice(long cents, String currency) {
        super(cents);
        this.currency = Objects.requireNonNull(currency, "currency");
    }

    public String currency() {
        return currency;
    }

    @Override
    public boolean equals(Object other) {
        if (other instanceof CurrencyPrice price && !currency.equals(price.currency)) {
            return false;
        }
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
