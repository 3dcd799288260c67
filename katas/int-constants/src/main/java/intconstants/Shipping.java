package intconstants;

/** Prices and delivery times for parcels. */
public final class Shipping {
    public static final int STANDARD = 0;
    public static final int EXPRESS = 1;
    public static final int OVERNIGHT = 2;

    public static final int SMALL = 0;
    public static final int MEDIUM = 1;
    public static final int LARGE = 2;

    private static final int[] DAYS = {5, 2, 1};
    private static final int[] BASE_CENTS = {400, 900, 1900};
    private static final int[] SURCHARGE_CENTS = {0, 250, 700};
    private static final int[] MAX_GRAMS = {1_000, 5_000, 20_000};

    private Shipping() {}

    /** Returns the working days that a delivery takes. */
    public static int days(int speed) {
        return DAYS[speed];
    }

    /** Returns the speed's base price plus the size's surcharge. Overnight parcels fly, and pay the surcharge twice. */
    public static int priceCents(int speed, int size) {
        return BASE_CENTS[speed] + SURCHARGE_CENTS[size] * (speed == OVERNIGHT ? 2 : 1);
    }

    /**
     * Returns the smallest size that may weigh this much.
     *
     * @throws IllegalArgumentException if no size may
     */
    public static int sizeFor(int grams) {
        for (int size = SMALL; size <= LARGE; size++) {
            if (grams <= MAX_GRAMS[size]) {
                return size;
            }
        }
        throw new IllegalArgumentException("Too heavy for a parcel: " + grams + " g");
    }
}
