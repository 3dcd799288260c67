package aliencalls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A server's live settings. Any number of threads may share them. No argument may be null. */
public final class Settings {
    private final Map<String, String> values = new HashMap<>();
    private final List<Listener> listeners = new ArrayList<>();

    /** Returns a setting's value, or null if it has none. */
    public synchronized String get(String key) {
        return values.get(key);
    }

    /**
     * Stores a value, and then tells the listeners: on this thread, in the order in which they subscribed. Changes
     * made by different threads may be heard in any order.
     */
    public void set(String key, String value) {
        List<Listener> audience;
        synchronized (this) {
            values.put(key, value);
            audience = List.copyOf(listeners);
        }
        // Listeners are other people's code, so they run with no lock held.
        for (Listener listener : audience) {
            listener.changed(key, value);
        }
    }

    /** Adds a listener for later changes. */
    public synchronized void subscribe(Listener listener) {
        listeners.add(listener);
    }

    /** Removes a listener, if it is subscribed. */
    public synchronized void unsubscribe(Listener listener) {
        listeners.remove(listener);
    }
}
