package kata.cli.system;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what someone probably meant to type. */
public final class NearMiss {
    private static final int MOST = 3;

    private NearMiss() {}

    /** " Did you mean X or Y?", or an empty string when nothing is near. */
    public static String suggest(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        List<String> near = known.stream()
                .distinct()
                .filter(name -> distance.apply(word, name) <= Math.max(2, word.length() / 3)
                        || (word.length() > 2 && name.contains(word)))
                .sorted(Comparator.comparing(name -> distance.apply(word, name)))
                .limit(MOST)
                .toList();
        return near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?";
    }
}
