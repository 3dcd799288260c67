package valueobject;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Two different players, in either order. A player is known by a licence: two letters from A to Z and three digits from
 * 0 to 9, such as {@code AB123}. Its case, and any spaces around it, make no difference.
 *
 * @param first the licence that sorts first, in capitals
 * @param second the other one
 */
public record Pair(String first, String second) {
    private static final Pattern LICENCE = Pattern.compile("[A-Za-z]{2}[0-9]{3}");

    /** Refuses all but two different licences, and brings them into one spelling and one order. */
    public Pair {
        String one = licence(first);
        String other = licence(second);
        if (one.equals(other)) {
            throw new IllegalArgumentException(one + " cannot partner themselves");
        }
        boolean inOrder = one.compareTo(other) < 0;
        first = inOrder ? one : other;
        second = inOrder ? other : one;
    }

    public static Pair of(String player, String partner) {
        return new Pair(player, partner);
    }

    /** Returns both licences, in alphabetical order. */
    public List<String> players() {
        return List.of(first, second);
    }

    /**
     * Returns the pair in which a substitute takes one player's place.
     *
     * @throws IllegalArgumentException if that player is not in this pair, or the result would not be a pair
     */
    public Pair replacing(String player, String substitute) {
        String leaving = licence(player);
        if (!players().contains(leaving)) {
            throw new IllegalArgumentException(leaving + " is not in " + this);
        }
        return new Pair(leaving.equals(first) ? second : first, substitute);
    }

    @Override
    public String toString() {
        return first + "/" + second;
    }

    private static String licence(String text) {
        String stripped = text.strip();
        if (!LICENCE.matcher(stripped).matches()) {
            throw new IllegalArgumentException("Not a licence: " + text);
        }
        return stripped.toUpperCase(Locale.ROOT);
    }
}
