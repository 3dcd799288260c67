package liskov;

/** A walk-in list on which no more patients wait than there are seats. */
public final class CappedList extends WalkInList {
    private final int seats;

    public CappedList(int seats) {
        this.seats = seats;
    }

    public boolean isFull() {
        return waiting().size() >= seats;
    }

    @Override
    public boolean offer(Patient patient) {
        if (isFull()) {
            throw new IllegalStateException("All " + seats + " seats are taken");
        }
        return super.offer(patient);
    }
}
