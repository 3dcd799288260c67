package executearound;

/** The receptionist's actions. Each is one transaction. */
public final class FrontDesk {
    private final Database database;

    public FrontDesk(Database database) {
        this.database = database;
    }

    /** Puts a guest into a room if it is free, and returns whether it was. */
    public boolean checkIn(int room, String guest) {
        Database.Transaction transaction = database.begin();
        try {
            if (transaction.guestIn(room).isPresent()) {
                return false;
            }
            transaction.occupy(room, guest);
            transaction.commit();
            return true;
        } catch (RuntimeException e) {
            transaction.rollback();
            throw e;
        }
    }

    /**
     * Moves a guest to a free room, and returns who it is.
     *
     * @throws IllegalStateException if the first room is empty or the second is taken
     */
    public String move(int from, int to) {
        Database.Transaction transaction = database.begin();
        String guest = transaction.guestIn(from).orElseThrow(() -> new IllegalStateException(from + " is empty"));
        try {
            if (transaction.guestIn(to).isPresent()) {
                throw new IllegalStateException(to + " is taken");
            }
            transaction.vacate(from);
            transaction.occupy(to, guest);
            transaction.commit();
            return guest;
        } catch (RuntimeException e) {
            transaction.rollback();
            throw e;
        }
    }
}
