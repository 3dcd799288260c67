package visitor;

/** Pedalling at a steady power. */
public record Effort(int seconds, int watts) implements Step {
    @Override
    public <R> R accept(StepVisitor<R> visitor) {
        return visitor.visitEffort(this);
    }
}
