package kata.cli.cohort.store;

import java.util.List;
import java.util.Optional;

/**
 * One learner's work on one kata.
 *
 * @param grade the last verified result
 * @param gradeIsCurrent false when the learner has sent other code since
 */
public record Work(Optional<Score> grade, boolean gradeIsCurrent, Activity activity) {
    /**
     * What the learner's own log says.
     *
     * @param firstPassAt empty when it claims no pass
     */
    public record Activity(Score latest, int attempts, int hints, boolean revealed, String firstPassAt, String lastAt) {
        static final Activity NONE = new Activity(new Score(Score.STARTED, 0, List.of(), false), 0, 0, false, "", "");
    }

    /** The result for the learner's newest code: verified if that code has been regraded. */
    public Score current() {
        return grade.isPresent() && (gradeIsCurrent || activity.latest().onlyStarted())
                ? grade.get()
                : activity.latest();
    }

    public boolean claimsPass() {
        return !activity.firstPassAt().isEmpty();
    }

    /** Whether the log claims a pass that the regrade did not confirm. */
    public boolean flagged() {
        return claimsPass() && current().verified() && !current().passed();
    }
}
