package strategy;

import java.util.List;
import java.util.Optional;

/** Decides which of a building's lifts answers a call. */
public final class Dispatcher {
    private final String setting;
    private int calls;

    /**
     * Creates a dispatcher from the building's setting: "nearest", "emptiest" or "in-turn". Of lifts that are equally
     * near or empty, the first in the list goes.
     *
     * @throws IllegalArgumentException for any other setting
     */
    public Dispatcher(String setting) {
        if (!List.of("nearest", "emptiest", "in-turn").contains(setting)) {
            throw new IllegalArgumentException("Unknown setting: " + setting);
        }
        this.setting = setting;
    }

    /** Returns the lift to send to a floor. It is always one that is in service; empty if there is none. */
    public Optional<Lift> dispatch(int floor, List<Lift> lifts) {
        List<Lift> candidates = lifts.stream().filter(Lift::inService).toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        if (setting.equals("in-turn")) {
            return Optional.of(candidates.get(Math.floorMod(calls++, candidates.size())));
        }
        Lift best = candidates.get(0);
        for (Lift lift : candidates) {
            boolean better = setting.equals("nearest")
                    ? Math.abs(lift.floor() - floor) < Math.abs(best.floor() - floor)
                    : lift.passengers() < best.passengers();
            if (better) {
                best = lift;
            }
        }
        return Optional.of(best);
    }
}
