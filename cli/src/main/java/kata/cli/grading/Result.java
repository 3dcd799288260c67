package kata.cli.grading;

import java.util.List;
import kata.cli.catalogue.Kata;
import kata.wire.Problem;

/**
 * One grading of one kata.
 *
 * @param checks one for each of the manifest's checks, in its order, whatever the learner's code did
 * @param diagnostics with files relative to the source root
 * @param output what the code printed, cut at the limit
 * @param fault why the status is {@link Status#ERROR}; otherwise empty
 */
public record Result(
        Kata kata,
        Status status,
        List<CheckResult> checks,
        List<Problem> diagnostics,
        String output,
        String fault,
        long millis) {
    public Result {
        checks = List.copyOf(checks);
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean passed() {
        return status == Status.PASSED;
    }

    public int score() {
        int points = 0;
        for (CheckResult check : checks) {
            points += check.points();
        }
        return points;
    }

    public int maxScore() {
        return kata.maxScore();
    }
}
