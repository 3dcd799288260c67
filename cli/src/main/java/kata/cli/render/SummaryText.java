package kata.cli.render;

import java.util.List;
import kata.cli.grading.Result;

/** Many results at a line each, as {@code check --all} shows them. */
public record SummaryText(Theme theme) {
    public String row(Result result) {
        return "  " + theme.cell(result.kata().id(), 28) + new ResultText(theme).verdict(result);
    }

    public List<String> total(List<Result> results) {
        List<Result> open = results.stream().filter(result -> !result.passed()).toList();
        String count =
                (results.size() - open.size()) + " of " + Words.count(results.size(), "started kata") + " passed.";
        return List.of(
                "",
                open.isEmpty()
                        ? count
                        : count + " For the evidence: "
                                + theme.code("kata check " + open.get(0).kata().id()));
    }
}
