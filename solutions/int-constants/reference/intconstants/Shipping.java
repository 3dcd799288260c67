package intconstants;

/** Prices and sizes for parcels. */
public final class Shipping {
    private Shipping() {}

    /** Returns the speed's base price plus the size's surcharge. Overnight parcels fly, and pay the surcharge twice. */
    public static int priceCents(Speed speed, Size size) {
        return speed.priceCents(size);
    }

    /**
     * Returns the smallest size that may weigh this much.
     *
     * @throws IllegalArgumentException if no size may
     */
    public static Size sizeFor(int grams) {
        for (Size size : Size.values()) {
            if (grams <= size.maxGrams()) {
                return size;
            }
        }
        throw new IllegalArgumentException("Too heavy for a parcel: " + grams + " g");
    }
}
