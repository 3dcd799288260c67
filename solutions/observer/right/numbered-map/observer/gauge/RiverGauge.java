package observer.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

public class RiverGauge {
    public interface Handle {
        boolean cancel();
    }

    private final TreeMap<Long, IntConsumer> observers = new TreeMap<>();
    private final Consumer<Exception> handler;
    private long issued;
    private int level;

    public RiverGauge(Consumer<Exception> handler) {
        this.handler = handler;
    }

    public Handle subscribe(IntConsumer observer) {
        long number = ++issued;
        observers.put(number, observer);
        return () -> observers.remove(number) != null;
    }

    public void record(int centimetres) {
        if (centimetres != level) {
            level = centimetres;
            long last = issued;
            List<Exception> failures = new ArrayList<>();
            for (Long at = observers.higherKey(0L); at != null && at <= last; at = observers.higherKey(at)) {
                try {
                    observers.get(at).accept(centimetres);
                } catch (Exception e) {
                    failures.add(e);
                }
            }
            failures.forEach(handler);
        }
    }

    public int level() {
        return level;
    }
}
