package failureatomicity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Accounts, and the transfers between them. For use by one thread. */
public final class Ledger {
    private final Map<String, Long> balances;
    private final List<Transfer> history = new ArrayList<>();
    private final Consumer<Transfer> screen;

    /**
     * Opens accounts with these balances, in cents.
     *
     * @param screen a fraud check, which sees each transfer once and throws to veto it
     */
    public Ledger(Map<String, Long> openingBalances, Consumer<Transfer> screen) {
        this.balances = new HashMap<>(openingBalances);
        this.screen = screen;
    }

    /**
     * Carries out transfers, in order.
     *
     * @throws IllegalArgumentException if an account is unknown
     * @throws IllegalStateException if a transfer is for more than its account holds by then
     * @throws ArithmeticException if a balance would overflow
     * @throws NullPointerException if a transfer is null
     */
    public void apply(List<Transfer> batch) {
        for (Transfer transfer : batch) {
            screen.accept(Objects.requireNonNull(transfer, "transfer"));
            long available = balance(transfer.from());
            if (available < transfer.cents()) {
                throw new IllegalStateException(transfer + " is for more than the " + available + " available");
            }
            balances.put(transfer.from(), available - transfer.cents());
            balances.put(transfer.to(), Math.addExact(balance(transfer.to()), transfer.cents()));
            history.add(transfer);
        }
    }

    /**
     * Returns what an account holds.
     *
     * @throws IllegalArgumentException if it is unknown
     */
    public long balance(String account) {
        Long balance = balances.get(account);
        if (balance == null) {
            throw new IllegalArgumentException("Unknown account: " + account);
        }
        return balance;
    }

    /** Returns the transfers carried out so far, oldest first. */
    public List<Transfer> history() {
        return List.copyOf(history);
    }
}
