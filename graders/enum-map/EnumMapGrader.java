package grader;

import enummap.Stage;
import enummap.Step;
import enummap.Workflow;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Reordering;

class EnumMapGrader extends Grader {
    private static final Map<String, String> RULES = Map.of(
            "DRAFT, SUBMIT", "IN_REVIEW",
            "IN_REVIEW, REJECT", "DRAFT",
            "IN_REVIEW, PUBLISH", "PUBLISHED",
            "PUBLISHED, WITHDRAW", "WITHDRAWN",
            "WITHDRAWN, PUBLISH", "PUBLISHED",
            "WITHDRAWN, REWORK", "DRAFT",
            "IN_REVIEW, HOLD", "EMBARGOED",
            "EMBARGOED, PUBLISH", "PUBLISHED",
            "EMBARGOED, REWORK", "DRAFT");

    private final Reordering reordering = new Reordering(this);

    @Check("old-rules")
    void keepsTheOldRules() {
        for (Stage stage : List.of(Stage.DRAFT, Stage.IN_REVIEW, Stage.PUBLISHED, Stage.WITHDRAWN)) {
            for (Step step : List.of(Step.SUBMIT, Step.REJECT, Step.PUBLISH, Step.WITHDRAW, Step.REWORK)) {
                followsTheRule(stage, step);
            }
        }
    }

    @Check("embargo")
    void addsTheNewRules() {
        for (Stage stage : Stage.values()) {
            followsTheRule(stage, Step.HOLD);
        }
        for (Step step : Step.values()) {
            followsTheRule(Stage.EMBARGOED, step);
        }
    }

    /** Compares the code with itself, so that a wrong rule fails only the checks above. */
    @Check("any-order")
    void keepsItsRulesInAnyOrder() throws Exception {
        Map<?, ?> after = (Map<?, ?>) reordering.run("""
                Map<String, Object> answers = new HashMap<>();
                for (Stage stage : Stage.values()) {
                    answers.put(stage.name(), Workflow.steps(stage).stream().map(Step::name).sorted().toList());
                    for (Step step : Step.values()) {
                        answers.put(stage.name() + ", " + step.name(), String.valueOf(Workflow.next(stage, step)));
                    }
                }
                return answers;""", Stage.class, Step.class);
        for (Stage stage : Stage.values()) {
            for (Step step : Step.values()) {
                isUnchanged(
                        "Workflow.next(" + pair(stage, step) + ")",
                        String.valueOf(Workflow.next(stage, step)),
                        after.get(pair(stage, step)));
            }
            isUnchanged(
                    "Workflow.steps(" + stage.name() + ")",
                    Workflow.steps(stage).stream().map(Step::name).sorted().toList(),
                    after.get(stage.name()));
        }
        expect.given();
        syntax.forbid(syntax.calls("java.lang.Enum", "ordinal"), "These lines still work with positions:");
    }

    @Check("lists-steps")
    void listsTheStepsSafely() {
        for (Stage stage : Stage.values()) {
            String call = "Workflow.steps(" + stage.name() + ")";
            List<Step> allowed = allowed(stage);
            expect.given();
            expect.returns(call, Workflow.steps(stage).stream().sorted().toList(), allowed);
            expect.given(call + ".clear()");
            expect.attempt(() -> Workflow.steps(stage).clear());
            expect.returns(call, Workflow.steps(stage).stream().sorted().toList(), allowed);
            expect.is("The list of steps that next() allows", allowed(stage), allowed);
        }
    }

    private void isUnchanged(String call, Object before, Object after) {
        expect.that(before.equals(after), call + " changed from " + before + " to " + after + ".");
    }

    private void followsTheRule(Stage stage, Step step) {
        String call = "Workflow.next(" + pair(stage, step) + ")";
        expect.returns(
                call,
                expect.succeeds(call, () -> Workflow.next(stage, step)),
                Optional.ofNullable(RULES.get(pair(stage, step))).map(Stage::valueOf));
    }

    private static List<Step> allowed(Stage stage) {
        return Arrays.stream(Step.values())
                .filter(step -> Workflow.next(stage, step).isPresent())
                .toList();
    }

    private static String pair(Stage stage, Step step) {
        return stage.name() + ", " + step.name();
    }
}
