package staticfactories;

public class Temperature {
    private static Temperature freezing;

    private final double kelvin;

    private Temperature(double kelvin) {
        this.kelvin = kelvin;
    }

    public static synchronized Temperature ofCelsius(double degrees) {
        if (degrees < -273.15) {
            throw new IllegalArgumentException();
        }
        if (degrees != 0) {
            return new Temperature(degrees + 273.15);
        }
        if (freezing == null) {
            freezing = new Temperature(273.15);
        }
        return freezing;
    }

    public static Temperature ofFahrenheit(double degrees) {
        return ofCelsius((degrees - 32) / 1.8);
    }

    public double celsius() {
        return kelvin - 273.15;
    }

    public double fahrenheit() {
        return kelvin * 1.8 - 459.67;
    }
}
