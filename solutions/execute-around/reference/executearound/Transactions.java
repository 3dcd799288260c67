package executearound;

/** Runs work in a transaction, and sees to it that the transaction ends. */
public final class Transactions {
    private final Database database;

    public Transactions(Database database) {
        this.database = database;
    }

    /**
     * Something to do with the rooms.
     *
     * @param <T> its result
     * @param <X> what it may throw
     */
    @FunctionalInterface
    public interface Work<T, X extends Exception> {
        T doWith(Rooms rooms) throws X;
    }

    /** Commits if the work returns. If the work or the commit fails, rolls back and throws that same failure. */
    public <T, X extends Exception> T run(Work<T, X> work) throws X {
        Database.Transaction transaction = database.begin();
        try {
            T result = work.doWith(transaction);
            transaction.commit();
            return result;
        } catch (Throwable failure) {
            rollBack(transaction, failure);
            throw failure; // The compiler knows that this can only be an X, or unchecked.
        }
    }

    private static void rollBack(Database.Transaction transaction, Throwable failure) {
        try {
            transaction.rollback();
        } catch (RuntimeException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
    }
}
