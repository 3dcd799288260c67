package executearound;

public record Transactions(Database database) {
    public interface Job<R, E extends Throwable> {
        R apply(Rooms rooms) throws E;
    }

    public <R, E extends Throwable> R run(Job<? extends R, E> job) throws E {
        try (Guard guard = new Guard(database.begin())) {
            R result = job.apply(guard.transaction);
            guard.commit();
            return result;
        }
    }
}
