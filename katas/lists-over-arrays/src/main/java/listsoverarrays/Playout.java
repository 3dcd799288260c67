package listsoverarrays;

import java.util.Arrays;

/** Prepares an hour of radio. */
public final class Playout {
    private Playout() {}

    /** Returns how long the tracks play for. */
    public static int totalSeconds(Track[] hour) {
        int total = 0;
        for (Track track : hour) {
            total += track.seconds();
        }
        return total;
    }

    /** Puts the stand-in in place of each track that is longer than the limit, and returns how many those were. */
    public static int replaceLong(Track[] hour, int limit, Track standIn) {
        int replaced = 0;
        for (int i = 0; i < hour.length; i++) {
            if (hour[i].seconds() > limit) {
                hour[i] = standIn;
                replaced++;
            }
        }
        return replaced;
    }

    /** Returns the tracks that are no longer than the limit, in their order. The hour stays as it is. */
    @SuppressWarnings("unchecked")
    public static <T extends Track> T[] fitting(T[] hour, int limit) {
        return (T[])
                Arrays.stream(hour).filter(track -> track.seconds() <= limit).toArray(Track[]::new);
    }
}
