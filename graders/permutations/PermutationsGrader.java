package grader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;
import permutations.Orderings;

class PermutationsGrader extends Grader {
    private static final int MOST_BYTES = 200 * 1024;
    private static final int MOST_CALLS = 200_000;

    private int calls;
    private int allowedCalls = Integer.MAX_VALUE;

    @Check("each-once")
    void givesEachOrderingOnce() {
        for (String names : List.of("", "a", "ab", "aa", "cab", "aba", "abab", "dbca", "baaab", "abcba", "edcba")) {
            expect.given("Orderings.of(" + steps(names) + ")");
            areAll(take(Orderings.of(steps(names)).iterator(), 200), names);
        }
    }

    @Check("on-demand")
    void makesOnlyWhatIsTaken() throws Exception {
        expect.given("taking the first ten orderings of 8 different steps");
        List<Integer> eight = numbers(8);
        long bytes = memory.bytes(() -> take(Orderings.of(eight).iterator(), 10));
        expect.that(bytes < MOST_BYTES, "That allocated %,d KB. The limit is 200 KB.".formatted(bytes / 1024));

        expect.given("taking the first ten orderings of 25 different steps");
        List<List<Integer>> first = take(Orderings.of(numbers(25)).iterator(), 10);
        expect.is("The number of different orderings", new HashSet<>(first).size(), 10);
        for (List<Integer> ordering : first) {
            expect.that(
                    ordering.stream().sorted().toList().equals(numbers(25)), ordering + " is not an ordering of them.");
        }
    }

    @Check("skips-repeats")
    void doesNoWorkForRepeats() throws Exception {
        // Rising sizes, so that code that does generate the repeats is stopped before it runs out of time or memory.
        for (int equal : new int[] {2, 8, 20}) {
            expect.given("asking for all orderings of " + equal + " equal steps and one other");
            List<Step> steps = steps("a".repeat(equal) + "b");
            calls = 0;
            allowedCalls = MOST_CALLS;
            List<List<Step>> all = take(Orderings.of(steps).iterator(), 100);
            allowedCalls = Integer.MAX_VALUE;
            expect.that(
                    all.size() <= equal + 1, "There are only " + (equal + 1) + " distinct orderings, but more came.");
            expect.is("The number of different orderings", new HashSet<>(all).size(), equal + 1);
        }
    }

    @Check("input-untouched")
    void leavesTheInputAlone() {
        expect.given("Orderings.of(List.of(c, a, b)), with a list that cannot be changed");
        areAll(take(Orderings.of(List.copyOf(steps("cab"))).iterator(), 10), "cab");

        expect.given("steps = [c, a, b]", "orderings = Orderings.of(steps)", "steps.clear()");
        List<Step> steps = steps("cab");
        var orderings = Orderings.of(steps);
        expect.is("Before it was cleared, the list", steps, steps("cab"));
        steps.clear();
        areAll(take(orderings.iterator(), 10), "cab");
    }

    @Check("iterators")
    void keepsIteratorsAndResultsApart() {
        expect.given(
                "orderings = Orderings.of([a, b, c])", "two of its iterators are advanced in turn, without hasNext()");
        var orderings = Orderings.of(steps("abc"));
        var first = orderings.iterator();
        var second = orderings.iterator();
        List<List<Step>> fromFirst = new ArrayList<>();
        List<List<Step>> fromSecond = new ArrayList<>();
        for (int i = 1; i <= 6; i++) {
            fromFirst.add(expect.succeeds("next() number " + i + " of the first", first::next));
            fromSecond.add(expect.succeeds("next() number " + i + " of the second", second::next));
        }
        expect.then("the lists that they returned are kept, and read afterwards");
        areAll(fromFirst, "abc");
        areAll(fromSecond, "abc");
        expect.returns("hasNext() after the sixth ordering", first.hasNext(), false);
        expect.thrown("A seventh next()", NoSuchElementException.class, first::next);

        expect.given(
                "Orderings.of([a, b, c])", "hasNext() is called twice before each next(), and each result is cleared");
        List<List<Step>> copies = new ArrayList<>();
        var third = orderings.iterator();
        while (copies.size() < 10 && third.hasNext()) {
            expect.returns("A second hasNext()", third.hasNext(), true);
            List<Step> ordering = third.next();
            copies.add(new ArrayList<>(ordering));
            expect.attempt(ordering::clear);
        }
        areAll(copies, "abc");
        expect.then("a new iterator is started");
        areAll(take(orderings.iterator(), 10), "abc");
    }

    private void areAll(List<List<Step>> orderings, String names) {
        Set<String> all = new TreeSet<>();
        arrange("", names, all);
        Set<String> missing = new TreeSet<>(all);
        for (List<Step> ordering : orderings) {
            String text = expect.notNull("next()", ordering).stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining());
            expect.that(all.contains(text), () -> ordering + " is not an ordering of the steps " + steps(names) + ".");
            expect.that(missing.remove(text), () -> "The ordering " + ordering + " came twice.");
        }
        expect.that(
                missing.isEmpty(),
                () -> "The ordering " + steps(missing.iterator().next()) + " never came.");
    }

    private static void arrange(String chosen, String left, Set<String> all) {
        if (left.isEmpty()) {
            all.add(chosen);
        }
        for (int i = 0; i < left.length(); i++) {
            arrange(chosen + left.charAt(i), left.substring(0, i) + left.substring(i + 1), all);
        }
    }

    private static <T> List<List<T>> take(Iterator<? extends List<T>> orderings, int most) {
        List<List<T>> taken = new ArrayList<>();
        while (taken.size() < most && orderings.hasNext()) {
            List<T> ordering = orderings.next();
            taken.add(ordering == null ? null : new ArrayList<>(ordering));
        }
        return taken;
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Step> steps(String names) {
        return names.chars().mapToObj(name -> new Step((char) name)).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Not comparable. Some different steps share a hash code, and all count the calls that they get. */
    private final class Step {
        private final char name;

        Step(char name) {
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            count();
            return other instanceof Step step && name == step.name;
        }

        @Override
        public int hashCode() {
            count();
            return name / 2;
        }

        @Override
        public String toString() {
            return String.valueOf(name);
        }

        private void count() {
            calls++;
            expect.that(
                    calls < allowedCalls,
                    "The steps have had 200,000 calls of equals and hashCode, and still get more.");
        }
    }
}
