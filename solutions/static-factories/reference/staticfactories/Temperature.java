package staticfactories;

/**
 * A temperature, which never changes once it is made. Anything below absolute zero (-273.15 Celsius) is refused with an
 * {@link IllegalArgumentException}.
 */
public final class Temperature {
    private static final double ABSOLUTE_ZERO = -273.15;
    private static final Temperature FREEZING = new Temperature(0);

    private final double celsius;

    private Temperature(double celsius) {
        if (celsius < ABSOLUTE_ZERO) {
            throw new IllegalArgumentException(celsius + " Celsius is below absolute zero");
        }
        this.celsius = celsius;
    }

    /** Returns the temperature of so many degrees Celsius. */
    public static Temperature ofCelsius(double degrees) {
        return degrees == 0 ? FREEZING : new Temperature(degrees);
    }

    /** Returns the temperature of so many degrees Fahrenheit. */
    public static Temperature ofFahrenheit(double degrees) {
        return ofCelsius((degrees - 32) * 5 / 9);
    }

    /** Returns this temperature in degrees Celsius. */
    public double celsius() {
        return celsius;
    }

    /** Returns this temperature in degrees Fahrenheit. */
    public double fahrenheit() {
        return celsius * 9 / 5 + 32;
    }
}
