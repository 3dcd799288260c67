package oneclassperfile;

public final class ScaleLabel {
    private ScaleLabel() {}

    public static String code(int item, int grams) {
        return Ean.THIRTEEN.apply("20" + padded(item) + padded(grams));
    }

    private static String padded(int number) {
        String text = Integer.toString(number);
        return "0".repeat(5 - text.length()) + text;
    }
}
