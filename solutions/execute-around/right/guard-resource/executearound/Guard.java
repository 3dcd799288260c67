package executearound;

final class Guard implements AutoCloseable {
    final Database.Transaction transaction;
    private boolean committed;

    Guard(Database.Transaction transaction) {
        this.transaction = transaction;
    }

    void commit() {
        transaction.commit();
        committed = true;
    }

    @Override
    public void close() {
        if (!committed) {
            transaction.rollback();
        }
    }
}
