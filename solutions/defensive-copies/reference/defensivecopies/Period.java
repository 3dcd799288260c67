package defensivecopies;

import java.util.Date;
import java.util.Objects;

/** The time for which a car is booked. A period never changes, and never starts after it ends. */
public final class Period {
    private final Date start;
    private final Date end;

    /**
     * Creates a period. The two dates may be equal.
     *
     * @throws IllegalArgumentException if the start is after the end
     * @throws NullPointerException if either date is null
     */
    public Period(Date start, Date end) {
        // Each argument is read once. From here on only the copies count, and no caller can reach them.
        this.start = copyOf(Objects.requireNonNull(start, "start"));
        this.end = copyOf(Objects.requireNonNull(end, "end"));
        if (this.start.after(this.end)) {
            throw new IllegalArgumentException("A period cannot start on " + this.start + " and end on " + this.end);
        }
    }

    /** Returns when the car is picked up. */
    public Date start() {
        return copyOf(start);
    }

    /** Returns when the car is due back. */
    public Date end() {
        return copyOf(end);
    }

    private static Date copyOf(Date date) {
        return new Date(date.getTime());
    }
}
