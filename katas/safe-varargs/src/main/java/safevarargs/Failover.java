package safevarargs;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** Targets to try, best first. A failover is immutable. Targets are never null, and may occur more than once. */
public final class Failover<T> {
    private final T[] targets;

    private Failover(T[] targets) {
        this.targets = targets;
    }

    /** Returns a failover of these targets, in this order. */
    @SafeVarargs
    public static <T> Failover<T> of(T... targets) {
        return new Failover<>(targets);
    }

    /** Returns the usual set-up: a primary and its backup. */
    public static <T> Failover<T> pair(T primary, T backup) {
        return of(primary, backup);
    }

    /** Returns a failover with the targets of this one, and then these. */
    @SuppressWarnings("unchecked")
    public Failover<T> thenTry(T... more) {
        T[] all = Arrays.copyOf(targets, targets.length + more.length);
        System.arraycopy(more, 0, all, targets.length, more.length);
        return new Failover<>(all);
    }

    /** Returns the best target that is up, if any is. */
    public Optional<T> firstUp(Predicate<? super T> isUp) {
        return Arrays.stream(targets).filter(isUp).findFirst();
    }

    /** Returns the targets, best first. */
    public T[] targets() {
        return targets.clone();
    }
}
