package oneclassperfile;

/** The label that the scales at the cheese counter print. */
public final class ScaleLabel {
    private ScaleLabel() {}

    /** Returns the code for a weighed item: 20, five digits each for the item and the grams, and a check digit. */
    public static String code(int item, int grams) {
        String digits = "20" + Digits.padded(item, 5) + Digits.padded(grams, 5);
        return digits + CheckDigit.of(digits);
    }
}

/** Writes numbers at a fixed width. */
final class Digits {
    private Digits() {}

    static String padded(int number, int width) {
        String text = Integer.toString(number);
        return "0".repeat(width - text.length()) + text;
    }
}
