package visitor;

import java.util.List;

/** Some steps, done several times over. They may be repeats themselves. */
public record Repeat(int times, List<Step> steps) implements Step {
    public Repeat {
        steps = List.copyOf(steps);
    }
}
