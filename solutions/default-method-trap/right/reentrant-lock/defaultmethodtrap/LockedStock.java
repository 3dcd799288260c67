package defaultmethodtrap;

import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

public class LockedStock implements Stock {
    private final Lock turn = new ReentrantLock(true);
    private final Stock inner;

    public LockedStock(Stock inner) {
        this.inner = inner;
    }

    public int units(String product) {
        return inTurn(() -> inner.units(product));
    }

    public void setUnits(String product, int units) {
        inTurn(() -> {
            inner.setUnits(product, units);
            return null;
        });
    }

    public List<String> products() {
        return inTurn(inner::products);
    }

    public boolean reserve(Line line) {
        return inTurn(() -> inner.reserve(line));
    }

    public void receive(Line line) {
        inTurn(() -> {
            inner.receive(line);
            return null;
        });
    }

    public int total() {
        return inTurn(inner::total);
    }

    private <T> T inTurn(Supplier<T> call) {
        turn.lock();
        try {
            return call.get();
        } finally {
            turn.unlock();
        }
    }
}
