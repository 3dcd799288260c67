package kata.cli.render;

import java.util.ArrayList;
import java.util.List;
import kata.cli.workspace.Hints;

/** Hints as a learner reads them. */
public record HintText(Theme theme) {
    /** The advice, and how to get the next step, as in {@code "kata hint"}. */
    public List<String> lines(Hints.Advice advice, String howToAskAgain) {
        if (advice instanceof Hints.CompileFirst) {
            return theme.wrap(
                    "Your code did not compile when it was last checked, so no check has run. Fix the first"
                            + " compile error, and check again: hints belong to checks.",
                    0);
        }
        if (!(advice instanceof Hints.Steps steps)) {
            return theme.wrap("Every check passed, so there is nothing to hint at. To compare notes: kata solution", 0);
        }
        List<String> lines = new ArrayList<>(
                List.of("Hints for: " + theme.strong(theme.safe(steps.check().title()))));
        int total = steps.check().hints().size();
        for (int i = 0; i < steps.shown().size(); i++) {
            boolean newest = i == steps.shown().size() - 1;
            String label = "  " + (i + 1) + "/" + total + "  ";
            for (String line : theme.wrap(steps.shown().get(i), label.length())) {
                String text = label + line.stripLeading();
                lines.add(newest ? text : theme.faint(text));
                label = " ".repeat(label.length());
            }
        }
        lines.add(
                steps.shown().size() < total
                        ? "For the next step: " + theme.code(howToAskAgain)
                        : "That was the last hint. Still stuck? " + theme.code("kata solution --reveal"));
        return lines;
    }
}
