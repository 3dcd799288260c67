package listenerleak;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Carries events from one part of the editor to others. It is used by a single thread. */
public final class EventBus {
    private final Map<String, List<Registration>> topics = new HashMap<>();

    /** Starts a subscription. Each call makes a separate one, even for the same listener. */
    public Subscription subscribe(String topic, Consumer<String> listener) {
        Registration registration = new Registration(listener);
        topics.computeIfAbsent(topic, unused -> new ArrayList<>()).add(registration);
        return registration;
    }

    /**
     * Gives an event to the topic's listeners, in the order in which they subscribed. Listeners may subscribe and
     * cancel meanwhile: a new subscription starts with the next event, and a cancelled one misses this event if its
     * turn has not yet come.
     */
    public void publish(String topic, String event) {
        List<Registration> registrations = topics.getOrDefault(topic, List.of());
        int count = registrations.size();
        for (int i = 0; i < count; i++) {
            registrations.get(i).deliver(event);
        }
    }

    private static final class Registration implements Subscription {
        private final Consumer<String> listener;
        private boolean cancelled;

        Registration(Consumer<String> listener) {
            this.listener = listener;
        }

        void deliver(String event) {
            if (!cancelled) {
                listener.accept(event);
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
        }
    }
}
