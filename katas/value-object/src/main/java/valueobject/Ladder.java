package valueobject;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A tennis club's ladder for doubles.
 *
 * <p>A pair is two different players, in either order. A player is known by a licence: two letters from A to Z and three
 * digits from 0 to 9, such as {@code AB123}. Its case, and any spaces around it, make no difference.
 */
public final class Ladder {
    private final Map<String, Integer> wins = new HashMap<>();

    /** Counts a win for a pair. */
    public void recordWin(String player, String partner) {
        if (!player.strip().matches("[A-Za-z]{2}[0-9]{3}") || !partner.strip().matches("[A-Za-z]{2}[0-9]{3}")) {
            throw new IllegalArgumentException("Not two licences: " + player + ", " + partner);
        }
        wins.merge(player.toUpperCase(Locale.ROOT) + "/" + partner.toUpperCase(Locale.ROOT), 1, Integer::sum);
    }

    /** Returns a pair's wins, which are 0 for a pair that is not on the ladder. */
    public int winsOf(String player, String partner) {
        String first = player.strip().toUpperCase(Locale.ROOT);
        String second = partner.strip().toUpperCase(Locale.ROOT);
        return wins.getOrDefault(first + "/" + second, 0) + wins.getOrDefault(second + "/" + first, 0);
    }

    /** Takes a pair off the ladder, with its wins. */
    public void withdraw(String player, String partner) {
        wins.remove(player + "/" + partner);
    }
}
