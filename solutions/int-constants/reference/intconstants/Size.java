package intconstants;

/** How big a parcel is, from the smallest to the largest. */
public enum Size {
    SMALL(1_000, 0),
    MEDIUM(5_000, 250),
    LARGE(20_000, 700);

    private final int maxGrams;
    private final int surchargeCents;

    Size(int maxGrams, int surchargeCents) {
        this.maxGrams = maxGrams;
        this.surchargeCents = surchargeCents;
    }

    /** Returns the most that a parcel of this size may weigh. */
    public int maxGrams() {
        return maxGrams;
    }

    int surchargeCents() {
        return surchargeCents;
    }
}
