package permutations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;

public final class Orderings {
    private Orderings() {}

    private record Partial<T>(List<T> chosen, List<T> left) {}

    public static <T> Iterable<List<T>> of(List<? extends T> steps) {
        List<T> all = new ArrayList<>(steps);
        return () -> new Iterator<>() {
            private final Deque<Partial<T>> stack = new ArrayDeque<>(List.of(new Partial<T>(new ArrayList<>(), all)));

            @Override
            public boolean hasNext() {
                return !stack.isEmpty();
            }

            @Override
            public List<T> next() {
                Partial<T> partial = stack.pop();
                while (!partial.left().isEmpty()) {
                    for (T step : new LinkedHashSet<>(partial.left())) {
                        List<T> chosen = new ArrayList<>(partial.chosen());
                        chosen.add(step);
                        List<T> left = new ArrayList<>(partial.left());
                        left.remove(step);
                        stack.push(new Partial<>(chosen, left));
                    }
                    partial = stack.pop();
                }
                return partial.chosen();
            }
        };
    }
}
