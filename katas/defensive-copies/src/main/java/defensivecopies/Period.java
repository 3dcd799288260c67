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
        Objects.requireNonNull(start, "start");
        Objects.requireNonNull(end, "end");
        if (start.after(end)) {
            throw new IllegalArgumentException("A period cannot start on " + start + " and end on " + end);
        }
        this.start = start;
        this.end = end;
    }

    /** Returns when the car is picked up. */
    public Date start() {
        return start;
    }

    /** Returns when the car is due back. */
    public Date end() {
        return end;
    }
}
