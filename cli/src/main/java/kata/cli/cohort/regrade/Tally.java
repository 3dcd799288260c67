package kata.cli.cohort.regrade;

import java.util.ArrayList;
import java.util.List;

/**
 * What a regrade did.
 *
 * @param problems what is wrong with learners' submissions
 * @param faults results that a fault of the tool or a grader kept from being stored
 */
public record Tally(int learners, int graded, int unchanged, List<String> problems, List<String> faults) {
    static final Tally NONE = new Tally(0, 0, 0, List.of(), List.of());

    Tally plus(Tally other) {
        return new Tally(
                learners + other.learners,
                graded + other.graded,
                unchanged + other.unchanged,
                join(problems, other.problems),
                join(faults, other.faults));
    }

    private static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
