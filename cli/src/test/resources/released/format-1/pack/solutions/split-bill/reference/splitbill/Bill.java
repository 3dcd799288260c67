package splitbill;

import java.util.Arrays;

/** Works out what each guest at a table pays. */
public final class Bill {
    private Bill() {}

    /** Splits an amount, which is not negative, as evenly as whole cents allow among at least one person. */
    public static int[] split(int cents, int people) {
        int[] shares = new int[people];
        Arrays.fill(shares, cents / people);
        for (int i = 0; i < cents % people; i++) {
            shares[i]++;
        }
        return shares;
    }
}
