package sharedstate;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

public final class HelpDesk {
    private static final class State {
        int issued;
        boolean running = true;

        int next() {
            return ++issued;
        }
    }

    private final Lock lock = new ReentrantLock();
    private final State state = new State();
    private final TicketStore store;

    public HelpDesk(TicketStore store) {
        this.store = store;
    }

    public int open(String subject) {
        int number = locked(() -> state.next());
        store.save(number, subject);
        return number;
    }

    public void readMail(Mailbox mailbox) {
        while (locked(() -> state.running)) {
            mailbox.next().ifPresent(this::open);
        }
    }

    public void stop() {
        lock.lock();
        try {
            state.running = false;
        } finally {
            lock.unlock();
        }
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
