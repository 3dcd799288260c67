package listenerleak;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

public final class EventBus {
    private record Entry(String topic, Consumer<String> listener) {}

    private final Map<Long, Entry> entries = new LinkedHashMap<>();
    private long issued;

    public Subscription subscribe(String topic, Consumer<String> listener) {
        long number = issued++;
        entries.put(number, new Entry(topic, listener));
        return () -> entries.remove(number);
    }

    public void publish(String topic, String event) {
        for (Long number : new ArrayList<>(entries.keySet())) {
            Entry entry = entries.get(number);
            if (entry != null && entry.topic().equals(topic)) {
                entry.listener().accept(event);
            }
        }
    }
}
