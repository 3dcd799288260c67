package oneclassperfile;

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
