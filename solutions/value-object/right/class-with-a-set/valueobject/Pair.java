package valueobject;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

public class Pair {
    private final TreeSet<String> players = new TreeSet<>();

    private Pair(String a, String b) {
        players.add(clean(a));
        if (!players.add(clean(b))) {
            throw new IllegalArgumentException();
        }
    }

    public static Pair of(String a, String b) {
        return new Pair(a, b);
    }

    private static String clean(String text) {
        if (text == null || !text.trim().matches("(?i)[a-z]{2}\\d{3}")) {
            throw new IllegalArgumentException();
        }
        return text.trim().toUpperCase(Locale.ROOT);
    }

    public List<String> players() {
        return new ArrayList<>(players);
    }

    public Pair replacing(String out, String in) {
        List<String> rest = players();
        if (!rest.remove(clean(out))) {
            throw new IllegalArgumentException();
        }
        return of(rest.get(0), in);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Pair pair && players.equals(pair.players);
    }

    @Override
    public int hashCode() {
        return players.hashCode();
    }
}
