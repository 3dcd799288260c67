package grader;

import equalstransitivity.CurrencyPrice;
import equalstransitivity.Price;
import java.util.ArrayList;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;

class EqualsTransitivityGrader extends Grader {
    @Check("equals-contract")
    void keepsTheContracts() {
        List<Sample<Object>> samples = new ArrayList<>(List.of(
                bare(500),
                priced(500, "EUR"),
                priced(500, "USD"),
                priced(500, "EUR"),
                bare(500),
                bare(7),
                priced(7, "EUR"),
                new Sample<>("500L", 500L)));
        // Whatever is made of another spelling, equals and hashCode must make the same of it.
        expect.attempt(() -> samples.add(priced(500, "eur")));
        contracts.equality(samples);
        contracts.hashing(samples);
    }

    /** 500 and 500 + 2^32 are one int; 500 and 501 + 2^32 have one hash code. */
    @Check("equal-values")
    void comparesAmountAndCurrency() {
        for (long cents : new long[] {500, 501, 500 + (1L << 32), 501 + (1L << 32)}) {
            areEqual(bare(500), bare(cents), cents == 500);
            for (String currency : List.of("EUR", "USD", "CHF")) {
                areEqual(priced(500, "EUR"), priced(cents, currency), cents == 500 && currency.equals("EUR"));
                areEqual(bare(500), priced(cents, currency), false);
            }
        }
        expect.given("price = new CurrencyPrice(1250, \"CHF\")");
        expect.returns("price.cents()", new CurrencyPrice(1250, "CHF").cents(), 1250);
        expect.returns("price.currency()", new CurrencyPrice(1250, "CHF").currency(), "CHF");
        expect.given();
        expect.returns("new Price(1250).cents()", new Price(1250).cents(), 1250);
        expect.thrown(
                "new CurrencyPrice(5, null)", NullPointerException.class, () -> new CurrencyPrice(5, (String) null));
    }

    @Check("plain-subclasses")
    void acceptsASubclassThatAddsNoValue() {
        class AuditedPrice extends Price {
            AuditedPrice(long cents) {
                super(cents);
            }
        }
        Sample<Object> audited =
                new Sample<>("new AuditedPrice(500), a subclass of Price that adds nothing", new AuditedPrice(500));
        Sample<Object> anonymous = new Sample<>("new Price(500) {}", new Price(500) {});
        areEqual(bare(500), audited, true);
        areEqual(anonymous, audited, true);
        areEqual(bare(7), audited, false);
        expect.given();
        contracts.hashing(List.of(bare(500), audited, anonymous));

        // Whatever a price with a currency makes of a bare one, it must make the same of the subclass.
        Sample<Object> euros = priced(500, "EUR");
        expect.given("a = " + euros.code(), "b = " + audited.code());
        expect.returns(
                "a.equals(b)",
                euros.value().equals(audited.value()),
                euros.value().equals(bare(500).value()));
    }

    @Check("without-currency")
    void givesTheBarePrice() {
        for (long cents : new long[] {500, 1L << 40}) {
            String call = "new CurrencyPrice(" + cents + ", \"EUR\").withoutCurrency()";
            Price amount = expect.notNull(call, new CurrencyPrice(cents, "EUR").withoutCurrency());
            areEqual(new Sample<>(call, amount), bare(cents), true);
        }
    }

    private void areEqual(Sample<Object> a, Sample<Object> b, boolean expected) {
        expect.given("a = " + a.code(), "b = " + b.code());
        expect.returns("a.equals(b)", a.value().equals(b.value()), expected);
        expect.returns("b.equals(a)", b.value().equals(a.value()), expected);
    }

    private static Sample<Object> bare(long cents) {
        return new Sample<>("new Price(" + cents + ")", new Price(cents));
    }

    private static Sample<Object> priced(long cents, String currency) {
        return new Sample<>(
                "new CurrencyPrice(" + cents + ", \"" + currency + "\")",
                new CurrencyPrice(cents, new String(currency)));
    }
}
