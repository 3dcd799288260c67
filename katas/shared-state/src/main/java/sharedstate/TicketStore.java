package sharedstate;

/** Where tickets are kept. It is safe for any number of threads. */
public interface TicketStore {
    void save(int number, String subject);
}
