package listsoverarrays;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

public final class Playout {
    public static <T extends Track> int totalSeconds(Collection<T> hour) {
        return hour.stream().mapToInt(Track::seconds).sum();
    }

    public static <T extends Track, S extends T> int replaceLong(List<T> hour, int limit, S standIn) {
        int count = hour.size() - fitting(hour, limit).size();
        hour.replaceAll(track -> track.seconds() > limit ? standIn : track);
        return count;
    }

    public static <T extends Track> ArrayList<T> fitting(Collection<? extends T> hour, int limit) {
        ArrayList<T> kept = new ArrayList<>(hour);
        kept.removeIf(track -> track.seconds() > limit);
        return kept;
    }
}
