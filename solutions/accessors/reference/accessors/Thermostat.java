package accessors;

/**
 * Keeps a room between two temperatures, in whole degrees Celsius.
 *
 * <p>A range is valid when it lies within 5 to 35, both included, and {@code high} is at least 2 above {@code low}.
 * Whatever would make it invalid throws {@link IllegalArgumentException}, and changes nothing.
 */
public final class Thermostat {
    private int low;
    private int high;

    /** Creates a thermostat with this range. */
    public Thermostat(int low, int high) {
        setRange(low, high);
    }

    /** Returns the temperature below which the heating runs. */
    public int low() {
        return low;
    }

    /** Returns the temperature above which the cooling runs. */
    public int high() {
        return high;
    }

    public void setLow(int degrees) {
        setRange(degrees, high);
    }

    public void setHigh(int degrees) {
        setRange(low, degrees);
    }

    /** Moves both ends at once. The new range need not overlap the old one. */
    public void setRange(int low, int high) {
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
