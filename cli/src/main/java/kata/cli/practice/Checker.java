package kata.cli.practice;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Limits;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.cli.grading.Workers;
import kata.cli.live.Membership;
import kata.cli.render.ResultEvidence;
import kata.cli.system.UserError;
import kata.cli.workspace.Event;
import kata.cli.workspace.KataFolder;
import kata.wire.Source;

/**
 * Grades a learner's kata, and records the result before anyone sees it.
 *
 * @param dataFolder where the user's tokens are
 */
public record Checker(Workers workers, Limits limits, Path dataFolder) {
    /**
     * A result, which is worth showing even when the disk would not take it.
     *
     * @param unrecorded why it is not in the log
     */
    public record Checked(Result result, Optional<UserError> unrecorded) {
        public void requireRecorded() {
            if (unrecorded.isPresent()) {
                throw unrecorded.get();
            }
        }
    }

    public Checked check(KataFolder folder) throws InterruptedException {
        folder.standing(); // Refuses an unusable log now, while the worker is still starting.
        List<Source> sources = folder.sources();
        return record(folder, sources, workers.grade(folder.kata(), sources, limits));
    }

    /** Records a result, unless it is a fault's, and queues the sources that got it for a cohort. Nothing is sent. */
    public Checked record(KataFolder folder, List<Source> sources, Result result) {
        if (result.status() == Status.ERROR) {
            return new Checked(result, Optional.empty());
        }
        Map<String, String> checks = new LinkedHashMap<>();
        for (CheckResult check : result.checks()) {
            checks.put(check.check().id(), check.label());
        }
        try {
            folder.record(new Event.Checked(result.status().label(), result.score(), result.maxScore(), checks));
            Optional<Membership> membership = Membership.of(folder.workspace(), dataFolder);
            if (membership.isPresent()) {
                membership.get().queue(folder.kata().id(), sources, ResultEvidence.of(result));
            }
            return new Checked(result, Optional.empty());
        } catch (UserError e) {
            return new Checked(result, Optional.of(e));
        }
    }
}
