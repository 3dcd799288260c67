package listsoverarrays;

import java.util.List;

/** Prepares an hour of radio. */
public final class Playout {
    private Playout() {}

    /** Returns how long the tracks play for. */
    public static int totalSeconds(List<? extends Track> hour) {
        int total = 0;
        for (Track track : hour) {
            total += track.seconds();
        }
        return total;
    }

    /** Puts the stand-in in place of each track that is longer than the limit, and returns how many those were. */
    public static <T extends Track> int replaceLong(List<T> hour, int limit, T standIn) {
        int replaced = 0;
        for (int i = 0; i < hour.size(); i++) {
            if (hour.get(i).seconds() > limit) {
                hour.set(i, standIn);
                replaced++;
            }
        }
        return replaced;
    }

    /** Returns the tracks that are no longer than the limit, in their order. The hour stays as it is. */
    public static <T extends Track> List<T> fitting(List<T> hour, int limit) {
        return hour.stream().filter(track -> track.seconds() <= limit).toList();
    }
}
