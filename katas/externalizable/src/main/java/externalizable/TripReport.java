package externalizable;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a truck is, and how fast it has been going. */
public final class TripReport implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern NAME = Pattern.compile("[A-Z0-9-]{1,12}");

    private final String truck;
    private final String driver;
    private final long epochMillis;
    private final int latitude;
    private final int longitude;
    private final List<Integer> speeds;

    /**
     * Creates a report. The position is in millionths of a degree.
     *
     * @param truck 1 to 12 capital letters, digits or hyphens
     * @param driver the same, or null when nobody is signed in
     * @param speeds up to 30 readings, each from 0 to 255 km/h
     * @throws IllegalArgumentException if a name or the speeds break these rules
     */
    public TripReport(
            String truck, String driver, long epochMillis, int latitude, int longitude, List<Integer> speeds) {
        this.truck = truck;
        this.driver = driver;
        this.epochMillis = epochMillis;
        this.latitude = latitude;
        this.longitude = longitude;
        this.speeds = new ArrayList<>(speeds);
        if (!isValid()) {
            throw new IllegalArgumentException("Not a valid report: " + truck + ", " + driver + ", " + speeds);
        }
    }

    public String truck() {
        return truck;
    }

    public Optional<String> driver() {
        return Optional.ofNullable(driver);
    }

    public long epochMillis() {
        return epochMillis;
    }

    public int latitude() {
        return latitude;
    }

    public int longitude() {
        return longitude;
    }

    public List<Integer> speeds() {
        return List.copyOf(speeds);
    }

    private boolean isValid() {
        return NAME.matcher(truck).matches()
                && (driver == null || NAME.matcher(driver).matches())
                && speeds.size() <= 30
                && speeds.stream().allMatch(speed -> speed >= 0 && speed <= 255);
    }
}
