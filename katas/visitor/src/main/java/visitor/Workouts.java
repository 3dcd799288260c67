package visitor;

import java.util.stream.Collectors;

/** What the app works out from a workout. */
public final class Workouts {
    private Workouts() {}

    /** Returns how long a step takes. */
    public static int seconds(Step step) {
        if (step instanceof Effort effort) {
            return effort.seconds();
        }
        if (step instanceof Rest rest) {
            return rest.seconds();
        }
        if (step instanceof Repeat repeat) {
            return repeat.times()
                    * repeat.steps().stream().mapToInt(Workouts::seconds).sum();
        }
        return 0;
    }

    /** Returns a step in words, as in {@code 4 x (30 s at 250 W, 60 s rest)}. */
    public static String describe(Step step) {
        if (step instanceof Effort effort) {
            return effort.seconds() + " s at " + effort.watts() + " W";
        }
        if (step instanceof Rest rest) {
            return rest.seconds() + " s rest";
        }
        if (step instanceof Repeat repeat) {
            return repeat.times() + " x "
                    + repeat.steps().stream().map(Workouts::describe).collect(Collectors.joining(", ", "(", ")"));
        }
        return "";
    }
}
