package observer.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** The water level at one bridge. It starts at 0 cm, and is used by one thread. */
public final class RiverGauge {
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Consumer<? super RuntimeException> onFailure;
    private int level;

    /** Creates a gauge that hands whatever its observers throw to this handler. */
    public RiverGauge(Consumer<? super RuntimeException> onFailure) {
        this.onFailure = Objects.requireNonNull(onFailure, "onFailure");
    }

    /** Tells the observer of each change from the next reading on, until the subscription is cancelled. */
    public Subscription subscribe(IntConsumer observer) {
        Subscription subscription = new Subscription(Objects.requireNonNull(observer, "observer"));
        subscriptions.add(subscription);
        return subscription;
    }

    /** Takes a reading. If it differs from the current level, it becomes the level and is then passed on. */
    public void record(int centimetres) {
        if (centimetres == level) {
            return;
        }
        level = centimetres;
        // A copy, because an observer may subscribe or cancel while it is being told.
        for (Subscription subscription : List.copyOf(subscriptions)) {
            subscription.deliver(centimetres);
        }
    }

    public int level() {
        return level;
    }

    /** One observer's place in the queue. */
    public final class Subscription {
        private final IntConsumer observer;
        private boolean cancelled;

        private Subscription(IntConsumer observer) {
            this.observer = observer;
        }

        /** Ends the subscription at once. A second call does nothing. */
        public void cancel() {
            cancelled = true;
            subscriptions.remove(this);
        }

        private void deliver(int centimetres) {
            if (cancelled) {
                return;
            }
            try {
                observer.accept(centimetres);
            } catch (RuntimeException failure) {
                onFailure.accept(failure);
            }
        }
    }
}
