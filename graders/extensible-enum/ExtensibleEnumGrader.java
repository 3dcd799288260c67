package grader;

import extensibleenum.Converter;
import extensibleenum.MetricUnit;
import extensibleenum.Unit;
import java.util.List;
import java.util.Locale;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;

class ExtensibleEnumGrader extends Grader {
    @Check("metric")
    void convertsMetricUnits() {
        expect.that(MetricUnit.class.isEnum(), "MetricUnit is no longer an enum.");
        expect.given("converter = new Converter()");
        Converter converter = new Converter();
        converts(converter, 2.5, "kg", "g", 2500);
        converts(converter, 500, "mg", "kg", 0.0005);
        expect.same("converter.unit(\"g\")", converter.unit("g"), MetricUnit.GRAM);
        for (String symbol : List.of("ct", "Mg", "")) {
            doesNotKnow("converter", converter, symbol);
        }
    }

    @Check("plugs-in")
    void takesUnseenEnums() {
        expect.given(
                "enum OldUnit implements Unit, with \"lot\" (16 g) and \"mark\" (256 g)",
                "converter = new Converter().with(OldUnit.class)");
        Converter converter = expect.notNull("with(...)", new Converter().with(OldUnit.class));
        converts(converter, 2, "mark", "lot", 32);
        converts(converter, 4, "kg", "lot", 250);
        Unit lot = converter.unit("lot");
        expect.same("converter.unit(\"lot\")", lot, OldUnit.LOT);
        Unit gram = MetricUnit.GRAM;
        expect.same("converter.unit(\"g\")", converter.unit("g"), gram);

        expect.then("enum BulkUnit implements Unit, with \"Mg\" (1,000,000 g)");
        expect.then("converter = converter.with(BulkUnit.class)");
        Converter wider = converter.with(BulkUnit.class);
        converts(wider, 1, "Mg", "lot", 62_500);
        converts(wider, 1, "mg", "g", 0.001);
    }

    @Check("independent")
    void leavesOtherConvertersAlone() {
        expect.given("plain = new Converter()", "plain.with(OldUnit.class), which has the symbol \"lot\"");
        Converter plain = new Converter();
        plain.with(OldUnit.class);
        doesNotKnow("plain", plain, "lot");
        doesNotKnow("new Converter()", new Converter(), "lot");
        doesNotKnow("plain.with(BulkUnit.class)", plain.with(BulkUnit.class), "lot");
    }

    @Check("no-clashes")
    void refusesASymbolTwice() {
        enum Grain implements Unit {
            GRAIN;

            @Override
            public String symbol() {
                return "g";
            }

            @Override
            public double grams() {
                return 0.0648;
            }
        }
        enum Ounce implements Unit {
            COMMON,
            TROY;

            @Override
            public String symbol() {
                return "oz";
            }

            @Override
            public double grams() {
                return this == TROY ? 31.1 : 28.35;
            }
        }
        enum Coin implements Unit {
            SILVER_MARK;

            @Override
            public String symbol() {
                return "mark";
            }

            @Override
            public double grams() {
                return 234;
            }
        }
        Converter converter = new Converter();
        expect.given("enum Grain implements Unit, with the symbol \"g\"");
        expect.thrown("converter.with(Grain.class)", IllegalArgumentException.class, () -> converter.with(Grain.class));
        converts(converter, 1, "kg", "g", 1000);
        expect.given("enum Ounce implements Unit, with two constants that both have the symbol \"oz\"");
        expect.thrown("converter.with(Ounce.class)", IllegalArgumentException.class, () -> converter.with(Ounce.class));
        expect.given(
                "enum OldUnit and enum Coin implement Unit, and each has the symbol \"mark\"",
                "old = new Converter().with(OldUnit.class)");
        Converter old = converter.with(OldUnit.class);
        expect.thrown("old.with(Coin.class)", IllegalArgumentException.class, () -> old.with(Coin.class));
    }

    @Check("only-unit-enums")
    void refusesOtherClasses() {
        shape.methods(Converter.class, "with");
        client.rejects(
                "record Sack(String symbol, double grams) implements Unit {}",
                "new Converter().with(Sack.class);",
                Refusal.TYPES);
        client.rejects("", "new Converter().with(DayOfWeek.class);", Refusal.TYPES);
    }

    private void converts(Converter converter, double amount, String from, String to, double result) {
        String call = "converter.convert(" + amount + ", \"" + from + "\", \"" + to + "\")";
        double actual = expect.succeeds(call, () -> converter.convert(amount, from, to));
        expect.returns(call, Math.abs(actual / result - 1) < 1e-9 ? result : actual, result);
    }

    private void doesNotKnow(String name, Converter converter, String symbol) {
        expect.thrown(name + ".unit(\"" + symbol + "\")", IllegalArgumentException.class, () -> converter.unit(symbol));
        expect.thrown(
                name + ".convert(1, \"g\", \"" + symbol + "\")",
                IllegalArgumentException.class,
                () -> converter.convert(1, "g", symbol));
    }

    /** Public, as a customer's enum would be, and with bodies, so that its constants have classes of their own. */
    public enum OldUnit implements Unit {
        LOT {
            @Override
            public double grams() {
                return 16;
            }
        },
        MARK {
            @Override
            public double grams() {
                return 256;
            }
        };

        @Override
        public String symbol() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Its symbol differs from the milligram's only in case. */
    public enum BulkUnit implements Unit {
        MEGAGRAM;

        @Override
        public String symbol() {
            return "Mg";
        }

        @Override
        public double grams() {
            return 1_000_000;
        }
    }
}
