package visitor;

/** A break. */
public record Rest(int seconds) implements Step {
    @Override
    public <R> R accept(StepVisitor<R> visitor) {
        return visitor.visitRest(this);
    }
}
