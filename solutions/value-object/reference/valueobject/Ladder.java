package valueobject;

import java.util.HashMap;
import java.util.Map;

/** A tennis club's ladder for doubles. */
public final class Ladder {
    private final Map<Pair, Integer> wins = new HashMap<>();

    /** Counts a win for a pair. */
    public void recordWin(Pair pair) {
        wins.merge(pair, 1, Integer::sum);
    }

    /** Returns a pair's wins, which are 0 for a pair that is not on the ladder. */
    public int winsOf(Pair pair) {
        return wins.getOrDefault(pair, 0);
    }

    /** Takes a pair off the ladder, with its wins. */
    public void withdraw(Pair pair) {
        wins.remove(pair);
    }
}
