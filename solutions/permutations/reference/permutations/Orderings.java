package permutations;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The orders in which a scenario's steps can happen. */
public final class Orderings {
    private Orderings() {}

    /**
     * Returns the orderings of the steps as they are at this call. An empty list has one ordering, the empty one.
     *
     * <p>Each iterator starts from the beginning, and is independent of any other. Each ordering is a list that the
     * caller may keep: it does not change later, and changing it, if it allows that, affects no other.
     *
     * @param steps none of which is null
     */
    public static <T> Iterable<List<T>> of(List<T> steps) {
        List<T> snapshot = List.copyOf(steps);
        return () -> new Cursor<>(snapshot);
    }

    /** Goes through the arrangements of the steps' ranks in dictionary order. Equal steps share a rank. */
    private static final class Cursor<T> implements Iterator<List<T>> {
        private final List<T> steps;
        private final int[] ranks;
        private boolean finished;

        Cursor(List<T> steps) {
            this.steps = steps;
            this.ranks = steps.stream().mapToInt(steps::indexOf).sorted().toArray();
        }

        @Override
        public boolean hasNext() {
            return !finished;
        }

        @Override
        public List<T> next() {
            if (finished) {
                throw new NoSuchElementException();
            }
            List<T> ordering = Arrays.stream(ranks).mapToObj(steps::get).toList();
            advance();
            return ordering;
        }

        private void advance() {
            // A tail that never rises is in its last arrangement, so the rank before it has to go up.
            int pivot = ranks.length - 2;
            while (pivot >= 0 && ranks[pivot] >= ranks[pivot + 1]) {
                pivot--;
            }
            if (pivot < 0) {
                finished = true;
                return;
            }
            int successor = ranks.length - 1;
            while (ranks[successor] <= ranks[pivot]) {
                successor--;
            }
            int raised = ranks[successor];
            ranks[successor] = ranks[pivot];
            ranks[pivot] = raised;
            Arrays.sort(ranks, pivot + 1, ranks.length);
        }
    }
}
