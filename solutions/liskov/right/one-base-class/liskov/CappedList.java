package liskov;

public final class CappedList extends BaseList {
    private final int seats;

    public CappedList(int seats) {
        this.seats = seats;
    }

    @Override
    boolean takes(Patient patient) {
        return waiting().size() < seats;
    }
}
