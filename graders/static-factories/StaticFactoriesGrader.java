package grader;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import kata.probe.Check;
import kata.probe.Grader;
import staticfactories.Temperature;

class StaticFactoriesGrader extends Grader {
    private static final double CLOSE_ENOUGH = 1e-6;

    @Check("named-factories")
    void eachFactoryTakesItsOwnUnit() {
        double[][] celsiusAndFahrenheit = {{20, 68}, {18.5, 65.3}, {0, 32}, {32, 89.6}, {0.25, 32.45}, {-5, 23}};
        for (double[] pair : celsiusAndFahrenheit) {
            expect.given("t = Temperature.ofCelsius(" + pair[0] + ")");
            reads(Temperature.ofCelsius(pair[0]), pair[0], pair[1]);
            expect.given("t = Temperature.ofFahrenheit(" + pair[1] + ")");
            reads(Temperature.ofFahrenheit(pair[1]), pair[0], pair[1]);
        }
        expect.given("t = Temperature.ofCelsius(0.00005), which is not quite freezing");
        reads(Temperature.ofCelsius(0.00005), 0.00005, 32.00009);
        expect.given("t = Temperature.ofFahrenheit(31.99991), which is just below freezing");
        reads(Temperature.ofFahrenheit(31.99991), -0.00005, 31.99991);
        expect.given("t = Temperature.ofFahrenheit(0)");
        reads(Temperature.ofFahrenheit(0), -160.0 / 9, 0);

        expect.given("t = Temperature.ofCelsius(20)", "other = Temperature.ofCelsius(100)");
        Temperature first = Temperature.ofCelsius(20);
        expect.notNull("Temperature.ofCelsius(100)", Temperature.ofCelsius(100));
        reads(first, 20, 68);
    }

    @Check("one-way-in")
    void offersNoConstructorAndNoFlag() {
        shape.noOpenConstructor(Temperature.class);
        shape.forbid(
                shape.types().stream()
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> shape.members(type).stream())
                        .filter(member -> shape.isOpen(member) && member instanceof Method method && takesFlag(method))
                        .toList(),
                "A caller can still pass a bare true or false to:");
    }

    @Check("shares-freezing")
    void sharesTheFreezingPoint() {
        expect.given("ice = Temperature.ofCelsius(0)");
        Temperature ice = expect.notNull("Temperature.ofCelsius(0)", Temperature.ofCelsius(0));
        isShared("A second Temperature.ofCelsius(0)", Temperature.ofCelsius(0), ice);
        isShared("Temperature.ofFahrenheit(32)", Temperature.ofFahrenheit(32), ice);

        expect.then("Temperature.ofCelsius(20)");
        expect.notNull("Temperature.ofCelsius(20)", Temperature.ofCelsius(20));
        isShared("Temperature.ofCelsius(0)", Temperature.ofCelsius(0), ice);

        isNotShared("Temperature.ofCelsius(0.000000000001)", Temperature.ofCelsius(0.000000000001), ice);
        isNotShared("Temperature.ofFahrenheit(31.999999999999)", Temperature.ofFahrenheit(31.999999999999), ice);
    }

    @Check("absolute-zero")
    void refusesOnlyWhatIsTooCold() {
        expect.thrown(
                "Temperature.ofCelsius(-273.2)", IllegalArgumentException.class, () -> Temperature.ofCelsius(-273.2));
        expect.thrown(
                "Temperature.ofFahrenheit(-460)", IllegalArgumentException.class, () -> Temperature.ofFahrenheit(-460));
        expect.succeeds("Temperature.ofCelsius(-273.15), absolute zero itself,", () -> Temperature.ofCelsius(-273.15));
        expect.succeeds(
                "Temperature.ofFahrenheit(-459), just above absolute zero,", () -> Temperature.ofFahrenheit(-459));
    }

    private void reads(Temperature temperature, double celsius, double fahrenheit) {
        expect.notNull("The factory", temperature);
        isAbout("t.celsius()", temperature.celsius(), celsius);
        isAbout("t.fahrenheit()", temperature.fahrenheit(), fahrenheit);
    }

    private void isAbout(String call, double actual, double expected) {
        expect.returns(call, Math.abs(actual - expected) < CLOSE_ENOUGH ? expected : actual, expected);
    }

    @SuppressWarnings("ReferenceEquality") // Identity is the point.
    private void isShared(String call, Object actual, Object ice) {
        expect.that(actual == ice, call + " returned another object, but should have returned ice itself.");
    }

    @SuppressWarnings("ReferenceEquality") // Identity is the point.
    private void isNotShared(String call, Object actual, Object ice) {
        expect.that(actual != ice, call + " returned ice itself, but no other value may be rounded to it.");
    }

    private static boolean takesFlag(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .anyMatch(type -> type == boolean.class || type == Boolean.class);
    }
}
