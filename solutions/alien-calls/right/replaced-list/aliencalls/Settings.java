package aliencalls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class Settings {
    private final Map<String, String> values = Collections.synchronizedMap(new HashMap<>());
    private volatile List<Listener> listeners = new ArrayList<>();

    public String get(String key) {
        return values.get(key);
    }

    public void set(String key, String value) {
        values.put(key, value);
        for (Listener listener : listeners) {
            listener.changed(key, value);
        }
    }

    public synchronized void subscribe(Listener listener) {
        List<Listener> next = new ArrayList<>(listeners);
        next.add(listener);
        listeners = next;
    }

    public synchronized void unsubscribe(Listener listener) {
        List<Listener> next = new ArrayList<>(listeners);
        next.remove(listener);
        listeners = next;
    }
}
