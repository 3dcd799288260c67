package visitor;

public sealed interface Step permits Effort, Rest, Ramp, Repeat {
    <R> R accept(StepVisitor<R> visitor);

    int seconds();
}
