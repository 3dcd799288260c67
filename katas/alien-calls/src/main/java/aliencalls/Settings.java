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
    public synchronized void set(String key, String value) {
        values.put(key, value);
        for (Listener listener : listeners) {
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
