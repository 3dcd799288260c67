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

    public LocalDate lastDay() {
        return lastDay;
    }

    public int visitsLeft() {
        return visitsLeft;
    }

    public void setVisitsLeft(int visitsLeft) {
        this.visitsLeft = visitsLeft;
    }
}
