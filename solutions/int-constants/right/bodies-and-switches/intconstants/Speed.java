package intconstants;

public enum Speed {
    OVERNIGHT {
        @Override
        int priceCents(Size size) {
            return 1900 + 2 * size.surchargeCents();
        }
    },
    EXPRESS,
    STANDARD;

    public static final int MOST_DAYS = 5;

    public int days() {
        return switch (this) {
            case STANDARD -> MOST_DAYS;
            case EXPRESS -> 2;
            case OVERNIGHT -> 1;
        };
    }

    int priceCents(Size size) {
        return (this == EXPRESS ? 900 : 400) + size.surchargeCents();
    }
}
