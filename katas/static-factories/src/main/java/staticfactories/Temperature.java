package staticfactories;

/**
 * A temperature, which never changes once it is made. Anything below absolute zero (-273.15 Celsius) is refused with an
 * {@link IllegalArgumentException}.
 */
public final class Temperature {
    private static final double ABSOLUTE_ZERO = -273.15;

    private final double celsius;

    /** Creates a temperature from degrees Celsius if {@code metric} is true, and from degrees Fahrenheit if not. */
    public Temperature(double degrees, boolean metric) {
        double celsius = metric ? degrees : (degrees - 32) * 5 / 9;
        if (celsius < ABSOLUTE_ZERO) {
            throw new IllegalArgumentException(celsius + " Celsius is below absolute zero");
        }
        this.celsius = celsius;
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
