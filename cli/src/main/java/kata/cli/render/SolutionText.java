package kata.cli.render;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kata.cli.catalogue.Kata;
import kata.wire.Source;

/** A kata's reference, why it works, and how the learner's code differs. */
public record SolutionText(Theme theme) {
    private static final int CONTEXT_LINES = 3;

    public List<String> lines(Kata kata, List<Source> reference, List<Source> yours) {
        List<String> lines = new ArrayList<>(List.of(new ResultText(theme).heading(kata)));
        List<Source> starter = kata.starter();
        for (Source source : reference) {
            if (!starter.contains(source)) {
                lines.addAll(List.of("", theme.strong("The reference: " + theme.safe(source.path())), ""));
                source.text().lines().forEach(line -> lines.add(line.isEmpty() ? "" : "    " + theme.safe(line)));
            }
        }
        lines.add("");
        lines.addAll(new Markdown(theme).lines(kata.note()));

        List<String> diff = diff(yours, reference);
        lines.addAll(List.of(
                "",
                theme.strong(
                        diff.isEmpty()
                                ? "Your code is the same as the reference."
                                : "From your code (-) to the reference (+)")));
        lines.addAll(diff);
        return lines;
    }

    private List<String> diff(List<Source> yours, List<Source> reference) {
        Set<String> paths = new TreeSet<>();
        yours.forEach(source -> paths.add(source.path()));
        reference.forEach(source -> paths.add(source.path()));
        List<String> lines = new ArrayList<>();
        for (String path : paths) {
            List<String> before = linesOf(yours, path);
            List<String> after = linesOf(reference, path);
            if (!before.equals(after)) {
                lines.add("");
                UnifiedDiffUtils.generateUnifiedDiff(
                                "yours/" + path,
                                "reference/" + path,
                                before,
                                DiffUtils.diff(before, after),
                                CONTEXT_LINES)
                        .forEach(line -> lines.add(coloured(theme.safe(line))));
            }
        }
        return lines;
    }

    private String coloured(String line) {
        if (line.startsWith("+")) {
            return theme.good(line);
        }
        if (line.startsWith("-")) {
            return theme.bad(line);
        }
        return line.startsWith("@@") ? theme.faint(line) : line;
    }

    private static List<String> linesOf(List<Source> sources, String path) {
        return sources.stream()
                .filter(source -> source.path().equals(path))
                .flatMap(source -> source.text().lines())
                .toList();
    }
}
