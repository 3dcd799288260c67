package grader;

import intconstants.Shipping;
import intconstants.Size;
import intconstants.Speed;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import kata.probe.Reordering;

class IntConstantsGrader extends Grader {
    private static final List<String> NAMES = List.of("STANDARD", "EXPRESS", "OVERNIGHT", "SMALL", "MEDIUM", "LARGE");

    @Check("constants-with-data")
    void givesEachConstantItsData() {
        for (Class<?> type : List.of(Speed.class, Size.class)) {
            expect.that(type.isEnum(), () -> shape.describe(type) + " is not an enum.");
        }
        expect.returns("Speed.STANDARD.days()", Speed.STANDARD.days(), 5);
        expect.returns("Speed.EXPRESS.days()", Speed.EXPRESS.days(), 2);
        expect.returns("Speed.OVERNIGHT.days()", Speed.OVERNIGHT.days(), 1);
        expect.returns("Size.SMALL.maxGrams()", Size.SMALL.maxGrams(), 1_000);
        expect.returns("Size.MEDIUM.maxGrams()", Size.MEDIUM.maxGrams(), 5_000);
        expect.returns("Size.LARGE.maxGrams()", Size.LARGE.maxGrams(), 20_000);
    }

    @Check("same-prices")
    void keepsPricesAndSizes() {
        costs(Speed.STANDARD, 400, 650, 1100);
        costs(Speed.EXPRESS, 900, 1150, 1600);
        costs(Speed.OVERNIGHT, 1900, 2400, 3300);
        for (int grams : new int[] {1, 1_000, 1_001, 5_000, 5_001, 20_000}) {
            String call = "Shipping.sizeFor(" + grams + ")";
            expect.returns(
                    call,
                    expect.succeeds(call, () -> Shipping.sizeFor(grams)),
                    grams <= 1_000 ? Size.SMALL : grams <= 5_000 ? Size.MEDIUM : Size.LARGE);
        }
        expect.thrown("Shipping.sizeFor(20001)", IllegalArgumentException.class, () -> Shipping.sizeFor(20_001));
    }

    @Check("no-mix-up")
    void refusesIntsAndSwaps() {
        client.rejects("", "Shipping.priceCents(2, 0);", Refusal.TYPES, Refusal.ACCESS);
        for (String arguments : List.of("Size.LARGE, Speed.STANDARD", "Speed.STANDARD, 2", "0, Size.LARGE")) {
            client.rejects("", "Shipping.priceCents(" + arguments + ");", Refusal.TYPES, Refusal.ACCESS);
        }
        shape.forbid(
                shape.members(Shipping.class).stream()
                        .filter(member -> member instanceof Method method
                                ? method.getName().equals("days")
                                        && List.of(method.getParameterTypes()).contains(int.class)
                                : member instanceof Field field
                                        && field.getType() == int.class
                                        && NAMES.contains(field.getName()))
                        .toList(),
                "These still treat a speed or a size as an int:");
    }

    /** Compares the code with itself. It leaves out sizeFor, which may rely on the smallest size coming first. */
    @Check("no-positions")
    void looksNothingUpByPosition() throws Exception {
        syntax.forbid(syntax.calls("java.lang.Enum", "ordinal"), "These lines depend on a constant's position:");
        Map<?, ?> after = (Map<?, ?>) new Reordering(this).run("""
                Map<String, Object> figures = new HashMap<>();
                for (Speed speed : Speed.values()) {
                    figures.put("Speed." + speed.name() + ".days()", speed.days());
                    for (Size size : Size.values()) {
                        figures.put("Size." + size.name() + ".maxGrams()", size.maxGrams());
                        figures.put(
                                "Shipping.priceCents(" + speed.name() + ", " + size.name() + ")",
                                Shipping.priceCents(speed, size));
                    }
                }
                return figures;""", Speed.class, Size.class);
        for (Speed speed : Speed.values()) {
            isUnchanged("Speed." + speed.name() + ".days()", speed.days(), after);
            for (Size size : Size.values()) {
                isUnchanged("Size." + size.name() + ".maxGrams()", size.maxGrams(), after);
                isUnchanged(
                        "Shipping.priceCents(" + speed.name() + ", " + size.name() + ")",
                        Shipping.priceCents(speed, size),
                        after);
            }
        }
    }

    private void isUnchanged(String call, Object before, Map<?, ?> after) {
        expect.that(before.equals(after.get(call)), call + " changed from " + before + " to " + after.get(call) + ".");
    }

    private void costs(Speed speed, int... cents) {
        List<Size> sizes = List.of(Size.SMALL, Size.MEDIUM, Size.LARGE);
        for (int i = 0; i < cents.length; i++) {
            expect.returns(
                    "Shipping.priceCents(" + speed + ", " + sizes.get(i) + ")",
                    Shipping.priceCents(speed, sizes.get(i)),
                    cents[i]);
        }
    }
}
