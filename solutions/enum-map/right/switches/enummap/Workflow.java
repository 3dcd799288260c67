package enummap;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

public class Workflow {
    public static Optional<Stage> next(Stage stage, Step step) {
        Map<Step, Stage> exits = switch (stage) {
            case DRAFT -> Map.of(Step.SUBMIT, Stage.IN_REVIEW);
            case IN_REVIEW ->
                Map.of(Step.REJECT, Stage.DRAFT, Step.HOLD, Stage.EMBARGOED, Step.PUBLISH, Stage.PUBLISHED);
            case EMBARGOED, WITHDRAWN -> Map.of(Step.PUBLISH, Stage.PUBLISHED, Step.REWORK, Stage.DRAFT);
            case PUBLISHED -> Map.of(Step.WITHDRAW, Stage.WITHDRAWN);
        };
        return Optional.ofNullable(exits.get(step));
    }

    public static Set<Step> steps(Stage stage) {
        return Arrays.stream(Step.values())
                .filter(step -> next(stage, step).isPresent())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
