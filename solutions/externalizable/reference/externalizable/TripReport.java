package externalizable;

import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a truck is, and how fast it has been going. */
public final class TripReport implements Externalizable {
    private static final long serialVersionUID = 2L;
    private static final int VERSION = 1;
    private static final Pattern NAME = Pattern.compile("[A-Z0-9-]{1,12}");

    private String truck;
    private String driver;
    private long epochMillis;
    private int latitude;
    private int longitude;
    private List<Integer> speeds;

    /** For object streams only: the report is unusable until {@link #readExternal} has filled it in. */
    public TripReport() {}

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

    @Override
    public void writeExternal(ObjectOutput out) throws IOException {
        out.writeByte(VERSION);
        out.writeUTF(truck);
        out.writeUTF(driver == null ? "" : driver); // No real name is empty.
        out.writeLong(epochMillis);
        out.writeInt(latitude);
        out.writeInt(longitude);
        out.writeByte(speeds.size());
        for (int speed : speeds) {
            out.writeByte(speed);
        }
    }

    @Override
    public void readExternal(ObjectInput in) throws IOException {
        int version = in.readUnsignedByte();
        if (version != VERSION) {
            throw new InvalidObjectException("Unknown version of TripReport: " + version);
        }
        truck = in.readUTF();
        String name = in.readUTF();
        driver = name.isEmpty() ? null : name;
        epochMillis = in.readLong();
        latitude = in.readInt();
        longitude = in.readInt();
        speeds = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            speeds.add(in.readUnsignedByte());
        }
        if (!isValid()) {
            throw new InvalidObjectException("Not a valid report from " + truck);
        }
    }

    private boolean isValid() {
        return NAME.matcher(truck).matches()
                && (driver == null || NAME.matcher(driver).matches())
                && speeds.size() <= 30
                && speeds.stream().allMatch(speed -> speed >= 0 && speed <= 255);
    }
}
