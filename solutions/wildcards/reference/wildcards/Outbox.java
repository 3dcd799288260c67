package wildcards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Things that wait to be sent, oldest first. */
public final class Outbox<E> {
    private final List<E> waiting = new ArrayList<>();

    /** Returns a new outbox with the elements of the first and then those of the second. Both stay as they are. */
    public static <T> Outbox<T> merge(Outbox<? extends T> first, Outbox<? extends T> second) {
        Outbox<T> merged = new Outbox<>();
        merged.waiting.addAll(first.waiting);
        merged.waiting.addAll(second.waiting);
        return merged;
    }

    /** Queues one element. */
    public void add(E element) {
        waiting.add(element);
    }

    /** Queues the elements in the order given. */
    public void addAll(Collection<? extends E> elements) {
        waiting.addAll(elements);
    }

    /** Drops each element that the rule is true of. */
    public void discardIf(Predicate<? super E> rule) {
        waiting.removeIf(rule);
    }

    /** Returns the elements in this order, in a new list that is the caller's. The outbox stays as it is. */
    public List<E> preview(Comparator<? super E> order) {
        List<E> sorted = new ArrayList<>(waiting);
        sorted.sort(order);
        return sorted;
    }

    /** Adds all the elements to the target, oldest first, and leaves the outbox empty. */
    public void drainTo(Collection<? super E> target) {
        target.addAll(waiting);
        waiting.clear();
    }
}
