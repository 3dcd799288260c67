package permutations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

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
        List<List<T>> orderings = new ArrayList<>();
        collect(steps, 0, orderings);
        return List.copyOf(orderings);
    }

    private static <T> void collect(List<T> steps, int fixed, List<List<T>> orderings) {
        if (fixed == steps.size()) {
            orderings.add(List.copyOf(steps));
            return;
        }
        for (int i = fixed; i < steps.size(); i++) {
            Collections.swap(steps, fixed, i);
            collect(steps, fixed + 1, orderings);
            Collections.swap(steps, fixed, i);
        }
    }
}
