package visitor;

/** Pedalling at a power that changes evenly. */
public record Ramp(int seconds, int fromWatts, int toWatts) implements Step {
    @Override
    public <R> R accept(StepVisitor<R> visitor) {
        return visitor.visitRamp(this);
    }
}
