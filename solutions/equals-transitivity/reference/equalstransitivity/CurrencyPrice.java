package equalstransitivity;

import java.util.Objects;

/** An amount in a named currency, such as "EUR". It has a {@link Price}, but is not one, and never equals one. */
public final class CurrencyPrice {
    private final Price amount;
    private final String currency;

    /**
     * Creates a price.
     *
     * @throws NullPointerException if the currency is null
     */
    public CurrencyPrice(long cents, String currency) {
        this.amount = new Price(cents);
        this.currency = Objects.requireNonNull(currency, "currency");
    }

    public long cents() {
        return amount.cents();
    }

    public String currency() {
        return currency;
    }

    /** Returns the bare amount, for code that means to ignore the currency. */
    public Price withoutCurrency() {
        return amount;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CurrencyPrice price && amount.equals(price.amount) && currency.equals(price.currency);
    }

    @Override
    public int hashCode() {
        return Objects.hash(amount, currency);
    }
}
