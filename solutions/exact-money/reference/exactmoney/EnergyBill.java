package exactmoney;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** A household's bill. Amounts are returned as text with exactly two decimals, such as {@code 7.50}. */
public final class EnergyBill {
    private long cents;

    /**
     * Adds a charge: the units times the price, rounded to the nearest cent. Half a cent is rounded up.
     *
     * @param units not negative
     * @param unitPrice not negative, and with up to four decimals, such as {@code 0.2875} or {@code 12}
     */
    public void charge(int units, String unitPrice) {
        BigDecimal exact = new BigDecimal(unitPrice).multiply(BigDecimal.valueOf(units));
        cents += exact.setScale(2, RoundingMode.HALF_UP).movePointRight(2).longValueExact();
    }

    /** Returns the sum of the charges. */
    public String total() {
        return format(cents);
    }

    /**
     * Returns what each person pays. The shares add up to the total, and differ by at most a cent. The larger ones come
     * first.
     *
     * @throws IllegalArgumentException if there is not at least one person
     */
    public List<String> split(int people) {
        if (people < 1) {
            throw new IllegalArgumentException("Nobody to pay: " + people);
        }
        long each = cents / people;
        long odd = cents % people;
        return IntStream.range(0, people)
                .mapToObj(person -> format(person < odd ? each + 1 : each))
                .toList();
    }

    private static String format(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
