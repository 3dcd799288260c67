package executearound;

/** The hotel's database. */
public interface Database {
    Transaction begin();

    /**
     * Changes that count only when they are committed. A transaction holds locks until it has been committed or rolled
     * back. Either call may fail, and a failed commit must still be rolled back.
     */
    interface Transaction extends Rooms {
        void commit();

        void rollback();
    }
}
