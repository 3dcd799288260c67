package hashcode;

import java.util.Objects;

/** A place in the hall. Seats are equal when their section, row and number are. The price is no part of that. */
public final class Seat {
    private final String section;
    private final int row;
    private final int number;
    private int priceCents;

    /** Creates a seat whose price is 0. */
    public Seat(String section, int row, int number) {
        this.section = Objects.requireNonNull(section, "section");
        this.row = row;
        this.number = number;
    }

    public int priceCents() {
        return priceCents;
    }

    /** Changes the price, as happens whenever demand does. */
    public void reprice(int cents) {
        priceCents = cents;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Seat seat && section.equals(seat.section) && row == seat.row && number == seat.number;
    }

    @Override
    public String toString() {
        return section + ", row " + row + ", seat " + number;
    }
}
