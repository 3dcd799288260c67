package visitor;

import java.util.List;

public final class Workouts {
    public static int seconds(Step step) {
        return step.seconds();
    }

    public static String describe(Step step) {
        return step.accept(new StepVisitor<String>() {
            public String visitEffort(Effort effort) {
                return effort.seconds() + " s at " + effort.watts() + " W";
            }

            public String visitRest(Rest rest) {
                return rest.seconds() + " s rest";
            }

            public String visitRamp(Ramp ramp) {
                return ramp.seconds() + " s from " + ramp.fromWatts() + " to " + ramp.toWatts() + " W";
            }

            public String visitRepeat(Repeat repeat) {
                List<String> parts =
                        repeat.steps().stream().map(Workouts::describe).toList();
                return repeat.times() + " x (" + String.join(", ", parts) + ")";
            }
        });
    }
}
