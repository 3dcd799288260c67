package kata.cli.workspace;

import java.util.List;
import java.util.Optional;
import kata.cli.catalogue.Check;

/** Hands out hints, one step at a time, for the first check that the last grading did not pass. */
public final class Hints {
    private Hints() {}

    /** What there is to say. */
    public sealed interface Advice {}

    /** A check's hints so far, of which the last is the newest. */
    public record Steps(Check check, List<String> shown) implements Advice {}

    /** No check has run, because the code did not compile. */
    public record CompileFirst() implements Advice {}

    /** Every check passed. */
    public record NothingFails() implements Advice {}

    /** Takes the next step, and records that it was taken. Before any grading, it is for the kata's lesson. */
    public static Advice next(KataFolder folder) {
        Standing standing = folder.standing();
        Optional<Event.Checked> latest = standing.latest();
        if (latest.isPresent() && latest.get().status().equals("compile-error")) {
            return new CompileFirst();
        }
        Check chosen = null;
        for (Check check : folder.kata().checks()) {
            boolean open =
                    latest.isPresent() ? !"passed".equals(latest.get().checks().get(check.id())) : check.lesson();
            if (open && (chosen == null || (chosen.stretch() && !check.stretch()))) {
                chosen = check;
            }
        }
        if (chosen == null) {
            return new NothingFails();
        }
        int seen = standing.hints().getOrDefault(chosen.id(), 0);
        int step = Math.min(Math.max(seen, 0) + 1, chosen.hints().size());
        if (step > seen) {
            folder.record(new Event.Hinted(chosen.id(), step));
        }
        return new Steps(chosen, chosen.hints().subList(0, step));
    }
}
