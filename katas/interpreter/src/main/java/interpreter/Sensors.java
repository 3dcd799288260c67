package interpreter;

/** A field's weather station. */
@FunctionalInterface
public interface Sensors {
    /** Wakes a sensor, such as {@code wind}, and returns what it measures now. */
    int read(String name);
}
