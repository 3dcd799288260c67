package utilityclass;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes the readable parts of URLs. */
public class Slugs {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GAPS = Pattern.compile("[^a-z0-9]+");

    /** Returns the text's runs of a to z and digits, in lower case and without accents, joined by hyphens. */
    public static String of(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
        String plain = ACCENTS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
        return GAPS.matcher(plain).replaceAll(" ").strip().replace(' ', '-');
    }
}
