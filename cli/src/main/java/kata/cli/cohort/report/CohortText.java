package kata.cli.cohort.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.store.Score;
import kata.cli.render.Theme;
import kata.cli.render.Words;

/** A summary that fits a terminal of 24 lines, however large the cohort. */
public record CohortText(Theme theme) {
    private static final int MOST_NEEDS = 6;
    private static final int MOST_STUMBLES = 4;
    private static final int MOST_OTHERS = 2;

    /** The summary, which ends on a command that has these further arguments. */
    public List<String> lines(Cohort cohort, String arguments) {
        Insights insights = new Insights(cohort);
        List<Score> scores = new ArrayList<>();
        for (Learner learner : cohort.learners()) {
            for (Kata kata : cohort.katas()) {
                learner.work(kata.id())
                        .filter(work -> !work.current().onlyStarted())
                        .ifPresent(work -> scores.add(work.current()));
            }
        }
        long verified = scores.stream().filter(Score::verified).count();
        List<String> lines = new ArrayList<>();
        lines.add(theme.strong(Words.count(cohort.learners().size(), "learner") + ", "
                        + Words.count(cohort.katas().size(), "kata"))
                + ": " + scores.stream().filter(Score::passed).count() + " of " + Words.count(scores.size(), "result")
                + " pass.");
        lines.add(verified + " verified, " + (scores.size() - verified)
                + " self-reported. Attempts and hints are self-reported.");
        section(lines, "Who needs help now", insights.needs(), MOST_NEEDS, this::need);
        section(
                lines,
                "Checks that most fail",
                insights.stumbles(),
                MOST_STUMBLES,
                stumble -> theme.cell(stumble.failing().size() + " of " + stumble.of(), 11)
                        + stumble.kata().id() + ": " + stumble.check().title());
        List<String> others =
                new ArrayList<>(insights.flags().stream().map(this::need).toList());
        others.addAll(cohort.warnings());
        section(lines, "Flagged or unmatched", others, MOST_OTHERS, Function.identity());
        lines.addAll(List.of(
                "", "Everything: " + theme.code("kata cohort report --output report.html" + theme.safe(arguments))));
        return lines;
    }

    private String need(Insights.Need need) {
        return theme.cell(need.learner().name(), 18) + " " + (need.kata().isEmpty() ? "" : need.kata() + ": ")
                + need.reason();
    }

    private <T> void section(List<String> lines, String title, List<T> items, int most, Function<T, String> line) {
        if (!items.isEmpty()) {
            lines.add("");
            lines.add(theme.strong(title)
                    + (items.size() > most ? theme.faint("  " + most + " of " + items.size()) : ""));
            items.stream()
                    .limit(most)
                    .forEach(item -> lines.add("  "
                            + theme.cell(line.apply(item), theme.width() - 3).stripTrailing()));
        }
    }
}
