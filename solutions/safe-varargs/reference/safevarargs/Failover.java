package safevarargs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Targets to try, best first. A failover is immutable. Targets are never null, and may occur more than once. */
public final class Failover<T> {
    private final List<T> targets;

    private Failover(List<T> targets) {
        this.targets = List.copyOf(targets);
    }

    /** Returns a failover of these targets, in this order. */
    @SafeVarargs
    public static <T> Failover<T> of(T... targets) {
        List<T> all = new ArrayList<>();
        for (T target : targets) {
            all.add(target);
        }
        return new Failover<>(all);
    }

    /** Returns the usual set-up: a primary and its backup. */
    public static <T> Failover<T> pair(T primary, T backup) {
        return of(primary, backup);
    }

    /** Returns a failover with the targets of this one, and then these. */
    @SafeVarargs
    public final Failover<T> thenTry(T... more) {
        List<T> all = new ArrayList<>(targets);
        for (T target : more) {
            all.add(target);
        }
        return new Failover<>(all);
    }

    /** Returns the best target that is up, if any is. */
    public Optional<T> firstUp(Predicate<? super T> isUp) {
        return targets.stream().filter(isUp).findFirst();
    }

    /** Returns the targets, best first. */
    public List<T> targets() {
        return targets;
    }
}
