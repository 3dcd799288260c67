package strategy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

public interface DispatchRule extends BiFunction<Integer, List<Lift>, Lift> {
    default Lift choose(int floor, List<Lift> lifts) {
        return apply(floor, lifts);
    }

    static Cheapest nearest() {
        return new Cheapest((floor, lift) -> Math.abs(lift.floor() - floor));
    }

    static Cheapest emptiest() {
        return new Cheapest((floor, lift) -> lift.passengers());
    }

    static DispatchRule inTurn() {
        int[] turn = {0};
        return (floor, lifts) -> lifts.get(turn[0]++ % lifts.size());
    }

    record Cheapest(BiFunction<Integer, Lift, Integer> cost) implements DispatchRule {
        @Override
        public Lift apply(Integer floor, List<Lift> lifts) {
            return Collections.min(lifts, Comparator.comparing(lift -> cost.apply(floor, lift)));
        }
    }
}
