package equalstransitivity;

import java.util.Objects;

public record CurrencyPrice(long cents, String currency) {
    public CurrencyPrice {
        Objects.requireNonNull(currency);
    }

    public Price withoutCurrency() {
        return new Price(cents);
    }
}
