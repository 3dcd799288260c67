package grader;

import java.util.Arrays;
import kata.probe.Check;
import kata.probe.Grader;
import splitbill.Bill;

class SplitBillGrader extends Grader {
    @Check("adds-up")
    void sharesAddUp() throws Exception {
        property.holds(100, draw -> {
            int cents = draw.between(0, 100_000);
            int people = draw.between(1, 12);
            expect.given("shares = Bill.split(" + cents + ", " + people + ")");
            int[] shares = expect.notNull("split", Bill.split(cents, people));
            expect.is("The sum of " + expect.show(shares), Arrays.stream(shares).sum(), cents);
        });
    }

    @Check("fair")
    void sharesAreEven() throws Exception {
        property.holds(100, draw -> {
            int cents = draw.between(0, 100_000);
            int people = draw.between(1, 12);
            expect.given("shares = Bill.split(" + cents + ", " + people + ")");
            int[] shares = expect.notNull("split", Bill.split(cents, people));
            expect.is("The number of shares", shares.length, people);
            var range = Arrays.stream(shares).summaryStatistics();
            expect.that(
                    range.getMax() - range.getMin() <= 1,
                    "The shares are " + expect.show(shares) + ", which differ by more than a cent.");
        });
    }
}
