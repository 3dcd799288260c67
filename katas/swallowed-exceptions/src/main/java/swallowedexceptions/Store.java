package swallowedexceptions;

import java.io.IOException;

/** Where readings are kept. */
public interface Store {
    /**
     * Stores a reading, and waits until it is safe. If this throws, the reading has not been stored.
     *
     * @throws IOException if this reading was refused; the next may well succeed
     * @throws InterruptedException if the thread was asked to stop
     */
    void put(String meter, long litres) throws IOException, InterruptedException;
}
