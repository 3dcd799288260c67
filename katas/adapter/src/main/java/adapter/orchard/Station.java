package adapter.orchard;

import java.time.Duration;

/** The thermometers and sprinklers of a field. Rows are numbered from 1. */
public interface Station {
    /**
     * Measures the temperature in a row now, in degrees Celsius, without rounding.
     *
     * @throws StationException if there is no reading
     */
    double celsius(int row);

    /**
     * Sprinkles a row for this long, rounded up as little as the hardware needs. For a time of zero, does nothing.
     *
     * @param time from zero up to a day; a fraction of a millisecond may be ignored
     * @throws StationException if the water could not be turned on
     */
    void sprinkle(int row, Duration time);
}
