package exactmoney;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

public final class EnergyBill {
    private BigDecimal total = new BigDecimal("0.00");

    public void charge(int units, String unitPrice) {
        total = total.add(
                new BigDecimal(unitPrice).multiply(new BigDecimal(units)).setScale(2, RoundingMode.HALF_UP));
    }

    public String total() {
        return total.toString();
    }

    public List<String> split(int people) {
        if (people <= 0) {
            throw new IllegalArgumentException();
        }
        List<String> shares = new ArrayList<>();
        BigDecimal left = total;
        for (int payers = people; payers > 0; payers--) {
            BigDecimal share = left.divide(BigDecimal.valueOf(payers), 2, RoundingMode.CEILING);
            shares.add(String.format(Locale.ROOT, "%.2f", share));
            left = left.subtract(share);
        }
        return shares;
    }

    public static void main(String[] args) {
        System.out.println(new BigDecimal(1.005));
    }
}
