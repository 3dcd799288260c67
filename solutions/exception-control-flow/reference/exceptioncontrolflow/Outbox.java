package exceptioncontrolflow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;

/** Messages that wait to be sent, oldest first. For use by one thread. */
public final class Outbox {
    private final Deque<String> waiting = new ArrayDeque<>();

    /** Puts a message at the back. */
    public void add(String message) {
        waiting.addLast(message);
    }

    /** Returns whether no message is waiting. */
    public boolean isEmpty() {
        return waiting.isEmpty();
    }

    /**
     * Removes the oldest message, and returns it.
     *
     * @throws NoSuchElementException if there is none
     */
    public String take() {
        return waiting.removeFirst();
    }
}
