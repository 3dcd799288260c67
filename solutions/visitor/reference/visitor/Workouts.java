package visitor;

import java.util.stream.Collectors;

/** What the app works out from a workout. */
public final class Workouts {
    private Workouts() {}

    /** Returns how long a step takes. */
    public static int seconds(Step step) {
        return step.accept(new Length());
    }

    /** Returns a step in words, as in {@code 4 x (30 s at 250 W, 60 s rest)}. */
    public static String describe(Step step) {
        return step.accept(new Words());
    }

    private static final class Length implements StepVisitor<Integer> {
        @Override
        public Integer visitEffort(Effort effort) {
            return effort.seconds();
        }

        @Override
        public Integer visitRest(Rest rest) {
            return rest.seconds();
        }

        @Override
        public Integer visitRamp(Ramp ramp) {
            return ramp.seconds();
        }

        @Override
        public Integer visitRepeat(Repeat repeat) {
            return repeat.times()
                    * repeat.steps().stream()
                            .mapToInt(step -> step.accept(this))
                            .sum();
        }
    }

    private static final class Words implements StepVisitor<String> {
        @Override
        public String visitEffort(Effort effort) {
            return effort.seconds() + " s at " + effort.watts() + " W";
        }

        @Override
        public String visitRest(Rest rest) {
            return rest.seconds() + " s rest";
        }

        @Override
        public String visitRamp(Ramp ramp) {
            return ramp.seconds() + " s from " + ramp.fromWatts() + " to " + ramp.toWatts() + " W";
        }

        @Override
        public String visitRepeat(Repeat repeat) {
            return repeat.times() + " x "
                    + repeat.steps().stream()
                            .map(step -> step.accept(this))
                            .collect(Collectors.joining(", ", "(", ")"));
        }
    }
}
