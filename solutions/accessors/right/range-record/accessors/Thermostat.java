package accessors;

public class Thermostat {
    private record Range(int from, int to) {
        Range {
            if (from < 5 || to > 35 || (long) to - from < 2) {
                throw new IllegalArgumentException();
            }
        }
    }

    private Range range;

    public Thermostat(int low, int high) {
        range = new Range(low, high);
    }

    public int low() {
        return range.from();
    }

    public int high() {
        return range.to();
    }

    public Thermostat setLow(int degrees) {
        return setRange(degrees, high());
    }

    public Thermostat setHigh(int degrees) {
        return setRange(low(), degrees);
    }

    public Thermostat setRange(int low, int high) {
        range = new Range(low, high);
        return this;
    }

    public boolean heats(int room) {
        return room < low();
    }

    public boolean cools(int room) {
        return room > high();
    }
}
