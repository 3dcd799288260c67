package oneclassperfile;

import java.util.stream.IntStream;

public class Barcode {
    public static boolean isValid(String scanned) {
        return scanned.matches("\\d{13}") && scanned.equals(completed(scanned.substring(0, 12)));
    }

    static String completed(String digits) {
        int sum = IntStream.range(0, 12)
                .map(i -> (digits.charAt(i) - '0') * (1 + i % 2 * 2))
                .sum();
        return digits + Math.floorMod(-sum, 10);
    }
}
