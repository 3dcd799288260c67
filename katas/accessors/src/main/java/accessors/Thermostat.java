package accessors;

/**
 * Keeps a room between two temperatures, in whole degrees Celsius.
 *
 * <p>A range is valid when it lies within 5 to 35, both included, and {@code high} is at least 2 above {@code low}.
 */
public class Thermostat {
    /** The heating runs below this temperature. */
    public int low;

    /** The cooling runs above this temperature. */
    public int high;

    /**
     * Creates a thermostat with this range.
     *
     * @throws IllegalArgumentException if the range is not valid
     */
    public Thermostat(int low, int high) {
        if (low < 5 || high > 35 || low > high || high - low < 2) {
            throw new IllegalArgumentException("Not a valid range: " + low + " to " + high);
        }
        this.low = low;
        this.high = high;
    }

    /** Tells whether the heating runs at this room temperature. */
    public boolean heats(int room) {
        return room < low;
    }

    /** Tells whether the cooling runs at this room temperature. */
    public boolean cools(int room) {
        return room > high;
    }
}
