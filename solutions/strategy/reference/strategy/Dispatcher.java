package strategy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Decides which of a building's lifts answers a call. */
public final class Dispatcher {
    private final DispatchRule rule;

    /** Creates a dispatcher that leaves the choice between the lifts in service to a rule. */
    public Dispatcher(DispatchRule rule) {
        this.rule = Objects.requireNonNull(rule, "rule");
    }

    /**
     * Creates a dispatcher from the building's setting: "nearest", "emptiest" or "in-turn". Of lifts that are equally
     * near or empty, the first in the list goes.
     *
     * @throws IllegalArgumentException for any other setting
     */
    public Dispatcher(String setting) {
        this(ruleFor(setting));
    }

    /**
     * Returns the lift to send to a floor. It is always one that is in service; empty if there is none.
     *
     * @throws IllegalStateException if the rule chooses anything but a candidate
     */
    public Optional<Lift> dispatch(int floor, List<Lift> lifts) {
        List<Lift> candidates = lifts.stream().filter(Lift::inService).toList();
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        Lift chosen = rule.choose(floor, candidates);
        if (chosen == null || !candidates.contains(chosen)) {
            throw new IllegalStateException("The rule chose " + chosen + ", which is not among " + candidates);
        }
        return Optional.of(chosen);
    }

    private static DispatchRule ruleFor(String setting) {
        return switch (setting) {
            case "nearest" -> DispatchRule.nearest();
            case "emptiest" -> DispatchRule.emptiest();
            case "in-turn" -> DispatchRule.inTurn();
            default -> throw new IllegalArgumentException("Unknown setting: " + setting);
        };
    }
}
