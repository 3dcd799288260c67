package liskov;

/** A walk-in list on which no more patients wait than there are seats. */
public final class CappedList extends WalkInList {
    private final int seats;

    public CappedList(int seats) {
        this.seats = seats;
    }

    @Override
    public boolean offer(Patient patient) {
        return waiting().size() < seats && super.offer(patient);
    }
}
