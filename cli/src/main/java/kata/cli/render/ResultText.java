package kata.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.cli.catalogue.Kata;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.wire.Problem;

/** A result as a learner reads it. The watch screen is made of the same pieces. */
public final class ResultText {
    private static final int EVIDENCE_INDENT = 8;
    private static final int MOST_PROBLEMS = 5;
    private static final int MOST_OUTPUT_LINES = 15;
    private static final int LONGEST_LINE = 200;

    private final Theme theme;

    public ResultText(Theme theme) {
        this.theme = theme;
    }

    /**
     * The whole report.
     *
     * @param sourceRoot the kata's source root as the reader would type it, ending in a slash
     * @param next the kata to name after a pass
     */
    public List<String> report(Result result, String sourceRoot, Optional<Kata> next) {
        List<String> lines = new ArrayList<>(List.of(heading(result.kata()), ""));
        lines.addAll(body(result, sourceRoot));
        lines.addAll(output(result));
        lines.add("");
        boolean stuck = result.status() == Status.FAILED;
        lines.add(verdict(result) + (stuck ? "  Stuck? " + theme.code("kata hint") : ""));
        if (result.passed()) {
            lines.addAll(theme.wrap(result.kata().learned(), 0));
            lines.add("");
            lines.add("Compare with the reference:  "
                    + theme.code("kata solution " + result.kata().id()));
            lines.add(
                    next.isPresent()
                            ? "Next kata:                   "
                                    + theme.code("kata start " + next.get().id())
                            : "That was the last one: every kata has passed.");
        }
        return lines;
    }

    /** The checks with their evidence, or the compile errors. */
    public List<String> body(Result result, String sourceRoot) {
        if (result.status() == Status.COMPILE_ERROR) {
            return problems(result, sourceRoot);
        }
        if (result.status() == Status.ERROR) {
            return theme.wrap(result.fault(), 2);
        }
        List<String> lines = new ArrayList<>();
        String previous = "";
        for (CheckResult check : result.checks()) {
            lines.add(row(check));
            if (!check.passed() && check.message().equals(previous)) {
                lines.add(" ".repeat(EVIDENCE_INDENT) + theme.faint("The same."));
            } else if (!check.passed()) {
                lines.addAll(theme.wrap(check.message(), EVIDENCE_INDENT));
            }
            previous = check.message();
        }
        return lines;
    }

    public String heading(Kata kata) {
        String name = theme.safe(kata.id() + ": " + kata.title());
        String source =
                kata.item().isPresent() ? "Effective Java, Item " + kata.item().getAsInt() : kata.track();
        int gap = theme.width() - 2 - name.length() - source.length();
        if (gap < 2 && kata.item().isPresent()) {
            source = "Item " + kata.item().getAsInt();
            gap = theme.width() - 2 - name.length() - source.length();
        }
        return theme.strong(name) + " ".repeat(Math.max(2, gap)) + theme.faint(source);
    }

    /** One check's line: its mark, its sentence and its points. */
    public String row(CheckResult check) {
        String mark;
        if (check.passed()) {
            mark = theme.good("PASS");
        } else if (check.blocked()) {
            mark = theme.warning("WAIT");
        } else {
            mark = check.check().stretch() ? theme.warning("OPEN") : theme.bad("FAIL");
        }
        String title = theme.safe(check.check().title());
        String points = check.check().stretch()
                ? "stretch"
                : check.points() + "/" + check.check().points();
        int gap = theme.width() - 2 - EVIDENCE_INDENT - title.length() - points.length();
        return "  " + mark + "  " + title + " ".repeat(Math.max(1, gap)) + theme.faint(points);
    }

    public String verdict(Result result) {
        int required = 0;
        int passed = 0;
        for (CheckResult check : result.checks()) {
            required += check.check().stretch() ? 0 : 1;
            passed += check.passed() && !check.check().stretch() ? 1 : 0;
        }
        String score = "  " + result.score() + "/" + result.maxScore() + ", ";
        String time = " (" + Words.seconds(result.millis()) + ").";
        String checks = score + passed + " of " + Words.count(required, "check") + time;
        return switch (result.status()) {
            case PASSED -> theme.strong(theme.good("PASSED")) + checks;
            case FAILED -> theme.strong(theme.bad("FAILED")) + checks;
            case COMPILE_ERROR ->
                theme.strong(theme.bad("DOES NOT COMPILE"))
                        + score
                        + Words.count(result.diagnostics().size(), "error")
                        + time;
            case ERROR ->
                theme.strong(theme.warning("NOT GRADED")) + "  The fault is not yours, and your progress is unchanged.";
        };
    }

    /** The start of what the code printed, under a heading, or nothing. */
    public List<String> output(Result result) {
        if (result.output().isEmpty()) {
            return List.of();
        }
        List<String> printed = result.output().lines().toList();
        List<String> lines = new ArrayList<>(List.of("", "  Your code printed:"));
        for (String line : printed.subList(0, Math.min(MOST_OUTPUT_LINES, printed.size()))) {
            lines.add("  " + theme.faint("| ")
                    + theme.safe(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line));
        }
        if (printed.size() > MOST_OUTPUT_LINES) {
            lines.add(theme.faint("  ... and more. The first 64 KiB are in: kata check --format json"));
        }
        return lines;
    }

    private List<String> problems(Result result, String sourceRoot) {
        List<String> lines = new ArrayList<>();
        List<Problem> problems = result.diagnostics();
        for (Problem problem : problems.subList(0, Math.min(MOST_PROBLEMS, problems.size()))) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            if (!problem.file().isEmpty()) {
                lines.add("  " + theme.strong(theme.safe(sourceRoot + problem.file() + ":" + problem.line())));
                lines.addAll(excerpt(problem));
            }
            lines.addAll(theme.wrap(problem.message(), 4));
        }
        if (problems.size() > MOST_PROBLEMS) {
            lines.addAll(
                    List.of("", "  ... and " + (problems.size() - MOST_PROBLEMS) + " more. Start with the first."));
        }
        return lines;
    }

    /** The source line, and a caret under the column. */
    private List<String> excerpt(Problem problem) {
        String line = problem.sourceLine();
        int column = Math.max(0, Math.min(problem.column() - 1, line.length()));
        int indent = Math.min(column, line.length() - line.stripLeading().length());
        int from = Math.max(indent, column - LONGEST_LINE / 2);
        String before = theme.safe(line.substring(from, column));
        String after = theme.safe(line.substring(column, Math.min(line.length(), from + LONGEST_LINE)));
        return List.of("      " + before + after, "      " + " ".repeat(before.length()) + theme.bad("^"));
    }
}
