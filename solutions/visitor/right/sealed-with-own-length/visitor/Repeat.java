package visitor;

import java.util.List;

public record Repeat(int times, List<Step> steps) implements Step {
    public Repeat {
        steps = List.copyOf(steps);
    }

    @Override
    public <R> R accept(StepVisitor<R> visitor) {
        return visitor.visitRepeat(this);
    }

    @Override
    public int seconds() {
        return times * steps.stream().mapToInt(Step::seconds).sum();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Repeat repeat && times == repeat.times && steps.equals(repeat.steps);
    }
}
