package oneclassperfile;

/** The 13-digit code on a product. */
public final class Barcode {
    private Barcode() {}

    /** Tells whether a scanned text is 13 digits, of which the last is the right check digit. */
    public static boolean isValid(String scanned) {
        return scanned.matches("[0-9]{13}") && scanned.charAt(12) - '0' == CheckDigit.of(scanned.substring(0, 12));
    }
}

/** The last digit of a code, which reveals a misread one. */
final class CheckDigit {
    private CheckDigit() {}

    static int of(String digits) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return (10 - sum % 10) % 10;
    }
}
