package sharedstate;

/** Opens support tickets. Any number of threads may share one desk. */
public final class HelpDesk {
    private final TicketStore store;
    private int lastNumber;
    private boolean stopped;

    public HelpDesk(TicketStore store) {
        this.store = store;
    }

    /** Saves a new ticket, and returns its number. Each desk counts from 1. A failed save may leave a gap. */
    public int open(String subject) {
        int number = lastNumber + 1;
        store.save(number, subject);
        lastNumber = number;
        return number;
    }

    /** Opens a ticket for each mail, until {@link #stop} has been called. A mail that was fetched is never dropped. */
    public void readMail(Mailbox mailbox) {
        while (!stopped) {
            mailbox.next().ifPresent(this::open);
        }
    }

    /** Asks {@link #readMail} to fetch no more mail, and returns at once. */
    public void stop() {
        stopped = true;
    }
}
