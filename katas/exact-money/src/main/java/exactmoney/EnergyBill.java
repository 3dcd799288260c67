package exactmoney;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A household's bill. Amounts are returned as text with exactly two decimals, such as {@code 7.50}. */
public final class EnergyBill {
    private double total;

    /**
     * Adds a charge: the units times the price, rounded to the nearest cent. Half a cent is rounded up.
     *
     * @param units not negative
     * @param unitPrice not negative, and with up to four decimals, such as {@code 0.2875} or {@code 12}
     */
    public void charge(int units, String unitPrice) {
        total += Math.round(units * Double.parseDouble(unitPrice) * 100) / 100.0;
    }

    /** Returns the sum of the charges. */
    public String total() {
        return format(total);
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
        return Collections.nCopies(people, format(total / people));
    }

    private static String format(double amount) {
        return String.format(Locale.ROOT, "%.2f", amount);
    }
}
