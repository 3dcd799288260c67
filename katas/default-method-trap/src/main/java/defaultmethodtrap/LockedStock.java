package defaultmethodtrap;

import java.util.List;
import java.util.Objects;

/**
 * Lets several threads share any {@link Stock}.
 *
 * <p>Each call is handed to the same method of the wrapped stock, whose result or exception is passed back. Calls take
 * turns: none reaches the wrapped stock until the one before it has ended.
 */
public final class LockedStock implements Stock {
    private final Object lock = new Object();
    private final Stock wrapped;

    public LockedStock(Stock wrapped) {
        this.wrapped = Objects.requireNonNull(wrapped, "wrapped");
    }

    @Override
    public int units(String product) {
        synchronized (lock) {
            return wrapped.units(product);
        }
    }

    @Override
    public void setUnits(String product, int units) {
        synchronized (lock) {
            wrapped.setUnits(product, units);
        }
    }

    @Override
    public List<String> products() {
        synchronized (lock) {
            return wrapped.products();
        }
    }
}
