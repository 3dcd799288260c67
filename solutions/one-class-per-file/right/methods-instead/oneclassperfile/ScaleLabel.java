package oneclassperfile;

public class ScaleLabel {
    public static String code(int item, int grams) {
        return Barcode.completed(String.format("20%05d%05d", item, grams));
    }
}
