package strategy;

import java.util.Comparator;
import java.util.List;

/** A way to choose between lifts. */
@FunctionalInterface
public interface DispatchRule {
    /** Returns one of the candidates, of which there is at least one, for a call from this floor. */
    Lift choose(int floor, List<Lift> candidates);

    /** Chooses the first of the lifts that are closest to the caller. */
    static DispatchRule nearest() {
        return (floor, candidates) ->
                first(candidates, Comparator.comparingInt(lift -> Math.abs(lift.floor() - floor)));
    }

    /** Chooses the first of the lifts with the fewest passengers. */
    static DispatchRule emptiest() {
        return (floor, candidates) -> first(candidates, Comparator.comparingInt(Lift::passengers));
    }

    /** Returns a new rule that goes round the candidates, starting with the first. */
    static DispatchRule inTurn() {
        return new DispatchRule() {
            private int calls;

            @Override
            public Lift choose(int floor, List<Lift> candidates) {
                return candidates.get(Math.floorMod(calls++, candidates.size()));
            }
        };
    }

    private static Lift first(List<Lift> candidates, Comparator<Lift> order) {
        return candidates.stream().sorted(order).findFirst().orElseThrow();
    }
}
