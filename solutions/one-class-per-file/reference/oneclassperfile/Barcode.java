package oneclassperfile;

/** The 13-digit code on a product. */
public final class Barcode {
    private Barcode() {}

    /** Tells whether a scanned text is 13 digits, of which the last is the right check digit. */
    public static boolean isValid(String scanned) {
        return scanned.matches("[0-9]{13}") && scanned.charAt(12) - '0' == CheckDigit.of(scanned.substring(0, 12));
    }
}
