package defensivecopies;

import java.util.Date;

public record Period(Date start, Date end) {
    public Period {
        start = new Date(start.getTime());
        end = new Date(end.getTime());
        if (start.compareTo(end) > 0) {
            throw new IllegalArgumentException();
        }
    }

    @Override
    public Date start() {
        return (Date) start.clone();
    }

    @Override
    public Date end() {
        return (Date) end.clone();
    }
}
