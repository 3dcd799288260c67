package defensivecopies;

import java.time.Instant;
import java.util.Date;

public final class Period {
    private final Instant from;
    private final Instant to;

    public Period(Date start, Date end) {
        from = start.toInstant();
        to = end.toInstant();
        if (from.isAfter(to)) {
            throw new IllegalArgumentException(start + " is after " + end);
        }
    }

    public Date start() {
        return Date.from(from);
    }

    public Date end() {
        return Date.from(to);
    }
}
