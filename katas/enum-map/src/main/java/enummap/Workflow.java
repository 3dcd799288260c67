package enummap;

import static enummap.Stage.DRAFT;
import static enummap.Stage.IN_REVIEW;
import static enummap.Stage.PUBLISHED;
import static enummap.Stage.WITHDRAWN;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The newsroom's rules for moving an article from stage to stage. Callers cannot change them. */
public final class Workflow {
    private static final Stage[][] NEXT = {
        {IN_REVIEW, null, null, null, null},
        {null, DRAFT, PUBLISHED, null, null},
        {null, null, null, WITHDRAWN, null},
        {null, null, PUBLISHED, null, DRAFT},
    };

    private Workflow() {}

    /** Returns the stage that a step leads to, or nothing when the step is not allowed at this stage. */
    public static Optional<Stage> next(Stage stage, Step step) {
        return Optional.ofNullable(NEXT[stage.ordinal()][step.ordinal()]);
    }

    /** Returns the steps that are allowed at a stage. */
    public static Set<Step> steps(Stage stage) {
        Set<Step> allowed = EnumSet.noneOf(Step.class);
        for (Step step : Step.values()) {
            if (NEXT[stage.ordinal()][step.ordinal()] != null) {
                allowed.add(step);
            }
        }
        return allowed;
    }
}
