package safevarargs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

public final class Failover<T> {
    private final Failover<T> before;
    private final List<T> own;

    private Failover(Failover<T> before, List<T> own) {
        this.before = before;
        this.own = own;
    }

    @SafeVarargs
    public static <T> Failover<T> of(T... targets) {
        return new Failover<>(null, List.of(targets));
    }

    public static <T> Failover<T> pair(T primary, T backup) {
        return new Failover<>(null, List.of(primary, backup));
    }

    @SafeVarargs
    public final Failover<T> thenTry(T... more) {
        return new Failover<>(this, List.of(more));
    }

    public Optional<T> firstUp(Predicate<? super T> isUp) {
        return stream().filter(isUp).findFirst();
    }

    public Iterable<T> targets() {
        return () -> stream().iterator();
    }

    private Stream<T> stream() {
        return before == null ? own.stream() : Stream.concat(before.stream(), own.stream());
    }
}
