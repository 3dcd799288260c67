package enummap;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The newsroom's rules for moving an article from stage to stage. Callers cannot change them. */
public final class Workflow {
    private static final Map<Stage, Map<Step, Stage>> NEXT = new EnumMap<>(Stage.class);

    static {
        for (Stage stage : Stage.values()) {
            NEXT.put(stage, new EnumMap<>(Step.class));
        }
        allow(Stage.DRAFT, Step.SUBMIT, Stage.IN_REVIEW);
        allow(Stage.IN_REVIEW, Step.REJECT, Stage.DRAFT);
        allow(Stage.IN_REVIEW, Step.HOLD, Stage.EMBARGOED);
        allow(Stage.IN_REVIEW, Step.PUBLISH, Stage.PUBLISHED);
        allow(Stage.EMBARGOED, Step.PUBLISH, Stage.PUBLISHED);
        allow(Stage.EMBARGOED, Step.REWORK, Stage.DRAFT);
        allow(Stage.PUBLISHED, Step.WITHDRAW, Stage.WITHDRAWN);
        allow(Stage.WITHDRAWN, Step.PUBLISH, Stage.PUBLISHED);
        allow(Stage.WITHDRAWN, Step.REWORK, Stage.DRAFT);
    }

    private Workflow() {}

    /** Returns the stage that a step leads to, or nothing when the step is not allowed at this stage. */
    public static Optional<Stage> next(Stage stage, Step step) {
        return Optional.ofNullable(NEXT.get(stage).get(step));
    }

    /** Returns the steps that are allowed at a stage. */
    public static Set<Step> steps(Stage stage) {
        return Collections.unmodifiableSet(NEXT.get(stage).keySet());
    }

    private static void allow(Stage from, Step step, Stage to) {
        NEXT.get(from).put(step, to);
    }
}
