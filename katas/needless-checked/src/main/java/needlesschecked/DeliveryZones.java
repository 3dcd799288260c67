package needlesschecked;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Which zone each postcode belongs to. Postcodes are compared without regard to case or spaces. */
public final class DeliveryZones {
    private final Map<String, String> zones;

    private DeliveryZones(Map<String, String> zones) {
        this.zones = Map.copyOf(zones);
    }

    /**
     * Reads lines such as {@code LS6 2AB=North}.
     *
     * @throws IOException if the source fails, or a line has no {@code =}
     */
    public static DeliveryZones read(Reader source) throws IOException {
        Map<String, String> zones = new HashMap<>();
        BufferedReader lines = new BufferedReader(source);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] parts = line.split("=", 2);
            if (parts.length < 2) {
                throw new IOException("Expected POSTCODE=ZONE, but found: " + line);
            }
            zones.put(key(parts[0]), parts[1]);
        }
        return new DeliveryZones(zones);
    }

    /**
     * Returns the zone of a postcode.
     *
     * @throws UnknownPostcodeException if it is outside the delivery area
     * @throws NullPointerException if it is null
     */
    public String zoneOf(String postcode) throws UnknownPostcodeException {
        String zone = zones.get(key(postcode));
        if (zone == null) {
            throw new UnknownPostcodeException();
        }
        return zone;
    }

    /** Returns the text for a parcel's label: the zone, or "Collect in store" outside the delivery area. */
    public String label(String postcode) {
        try {
            return zoneOf(postcode);
        } catch (UnknownPostcodeException e) {
            return "Collect in store";
        }
    }

    private static String key(String postcode) {
        return postcode.replace(" ", "").toUpperCase(Locale.ROOT);
    }
}
