package grader;

import com.sun.source.tree.ExpressionTree;
import exactmoney.EnergyBill;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;
import kata.probe.Check;
import kata.probe.Grader;

class ExactMoneyGrader extends Grader {
    @Check("rounds-half-up")
    void roundsEachChargeAsDocumented() throws Exception {
        for (String price : List.of("1.005", "0.125", "0.0049", "0.0149", "12", "7.5", "0")) {
            charges(1, price);
        }
        property.holds(300, draw -> charges(draw.between(0, 999), price(draw.between(0, 2000) * 25)));
    }

    @Check("sums-exactly")
    void addsTheRoundedCharges() {
        sums(3, 1, "0.004", "0.00");
        sums(3, 1, "0.006", "0.03");
        sums(1000, 1, "0.10", "100.00");
        sums(3, 1, "333333333.33", "999999999.99");
        sums(1, 2_000_000_000, "0.4999", "999800000.00");
        expect.given();
        expect.returns("new EnergyBill().total()", new EnergyBill().total(), "0.00");

        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            expect.given("Locale.setDefault(Locale.GERMANY)", "bill.charge(1, \"1234.5\")");
            EnergyBill bill = new EnergyBill();
            bill.charge(1, "1234.5");
            expect.returns("bill.total()", bill.total(), "1234.50");
            expect.returns("bill.split(1)", bill.split(1), List.of("1234.50"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Check("shares-add-up")
    void sharesOutEveryCent() throws Exception {
        splits(10_000, 3);
        property.holds(200, draw -> splits(draw.between(0, 50_000), draw.between(1, 9)));
        splits(99_999_999_999L, 7);
        expect.given();
        for (int people : new int[] {0, -1}) {
            expect.thrown(
                    "split(" + people + ")", IllegalArgumentException.class, () -> new EnergyBill().split(people));
        }
    }

    @Check("no-floating-point")
    void usesNoFloatingPoint() {
        syntax.forbid(
                syntax.find(ExpressionTree.class).stream()
                        .filter(node -> node.type().getKind() == TypeKind.DOUBLE
                                || node.type().getKind() == TypeKind.FLOAT
                                || node.isA("java.lang.Double")
                                || node.isA("java.lang.Float"))
                        .toList(),
                "These lines work with a float or a double:");
    }

    private void charges(int units, String price) {
        BigDecimal exact = new BigDecimal(price).multiply(BigDecimal.valueOf(units));
        expect.given("bill.charge(" + units + ", \"" + price + "\"), which is exactly " + exact.toPlainString());
        EnergyBill bill = new EnergyBill();
        bill.charge(units, price);
        expect.returns(
                "bill.total()",
                bill.total(),
                exact.setScale(2, RoundingMode.HALF_UP).toPlainString());
    }

    private void sums(int times, int units, String price, String total) {
        expect.given("bill.charge(" + units + ", \"" + price + "\")" + (times > 1 ? ", " + times + " times" : ""));
        EnergyBill bill = new EnergyBill();
        for (int i = 0; i < times; i++) {
            bill.charge(units, price);
        }
        expect.returns("bill.total()", bill.total(), total);
    }

    private void splits(long cents, int people) {
        expect.given("bill.charge(1, \"" + amount(cents) + "\")");
        EnergyBill bill = new EnergyBill();
        bill.charge(1, amount(cents));
        List<String> shares = IntStream.range(0, people)
                .mapToObj(person -> amount(cents / people + (person < cents % people ? 1 : 0)))
                .toList();
        expect.returns("bill.split(" + people + ")", bill.split(people), shares);
        expect.then("bill.split(" + people + ")");
        expect.returns("bill.total()", bill.total(), amount(cents));
    }

    private static String amount(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    private static String price(int tenThousandths) {
        return BigDecimal.valueOf(tenThousandths, 4).toPlainString();
    }
}
