package visitor;

/** A part of a workout on an exercise bike. */
public interface Step {
    /** Calls the visitor's method for this kind of step, and returns its result. */
    <R> R accept(StepVisitor<R> visitor);
}
