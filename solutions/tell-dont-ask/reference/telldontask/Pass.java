package telldontask;

import java.time.LocalDate;

/** Prepaid visits to the pool, good up to and including a last day. */
public final class Pass {
    private final LocalDate lastDay;
    private int visitsLeft;

    public Pass(int visits, LocalDate lastDay) {
        this.visitsLeft = visits;
        this.lastDay = lastDay;
    }

    public int visitsLeft() {
        return visitsLeft;
    }

    /**
     * Takes visits off the pass, or says why not and takes none.
     *
     * @throws IllegalArgumentException if there are fewer than 1
     */
    public Entry spend(int visits, LocalDate day) {
        if (visits < 1) {
            throw new IllegalArgumentException("Cannot spend " + visits + " visits");
        }
        if (day.isAfter(lastDay)) {
            return Entry.EXPIRED;
        }
        if (visits > visitsLeft) {
            return Entry.TOO_FEW_VISITS;
        }
        visitsLeft -= visits;
        return Entry.ADMITTED;
    }
}
