package visitor;

/**
 * An operation on workouts, with one method for each kind of step.
 *
 * @param <R> the type of its result
 */
public interface StepVisitor<R> {
    R visitEffort(Effort effort);

    R visitRest(Rest rest);

    R visitRamp(Ramp ramp);

    /** Decides for itself whether, and how often, to visit the steps inside. */
    R visitRepeat(Repeat repeat);
}
