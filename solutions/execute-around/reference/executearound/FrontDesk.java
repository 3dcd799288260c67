package executearound;

/** The receptionist's actions. Each is one transaction. */
public final class FrontDesk {
    private final Transactions transactions;

    public FrontDesk(Database database) {
        transactions = new Transactions(database);
    }

    /** Puts a guest into a room if it is free, and returns whether it was. */
    public boolean checkIn(int room, String guest) {
        return transactions.run(rooms -> {
            if (rooms.guestIn(room).isPresent()) {
                return false;
            }
            rooms.occupy(room, guest);
            return true;
        });
    }

    /**
     * Moves a guest to a free room, and returns who it is.
     *
     * @throws IllegalStateException if the first room is empty or the second is taken
     */
    public String move(int from, int to) {
        return transactions.run(rooms -> {
            String guest = rooms.guestIn(from).orElseThrow(() -> new IllegalStateException(from + " is empty"));
            if (rooms.guestIn(to).isPresent()) {
                throw new IllegalStateException(to + " is taken");
            }
            rooms.vacate(from);
            rooms.occupy(to, guest);
            return guest;
        });
    }
}
