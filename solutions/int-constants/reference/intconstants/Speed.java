package intconstants;

/** How fast a parcel travels. */
public enum Speed {
    STANDARD(5, 400, 1),
    EXPRESS(2, 900, 1),
    /** These parcels fly, and pay the surcharge for their size twice. */
    OVERNIGHT(1, 1900, 2);

    private final int days;
    private final int baseCents;
    private final int surcharges;

    Speed(int days, int baseCents, int surcharges) {
        this.days = days;
        this.baseCents = baseCents;
        this.surcharges = surcharges;
    }

    /** Returns the working days that a delivery takes. */
    public int days() {
        return days;
    }

    int priceCents(Size size) {
        return baseCents + surcharges * size.surchargeCents();
    }
}
