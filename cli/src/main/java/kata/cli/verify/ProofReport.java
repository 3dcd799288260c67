package kata.cli.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import kata.cli.grading.CheckResult;
import kata.cli.pack.Answer.Kind;
import kata.cli.render.ResultText;
import kata.cli.render.Theme;
import kata.cli.render.Words;
import kata.cli.system.Json;

/**
 * Shows proofs to an author.
 *
 * @param paths writes a path as the author would type it
 */
public record ProofReport(Theme theme, Function<Path, String> paths) {
    /** One kata's line and findings, and, when asked for, the evidence that its starter and mistakes get. */
    public List<String> lines(Proof proof, boolean withEvidence) {
        List<String> lines = new ArrayList<>();
        String counts = proof.answers().isEmpty()
                ? ""
                : Words.count(count(proof, Kind.RIGHT) + 1, "right answer") + ", "
                        + Words.count(count(proof, Kind.MISTAKE), "mistake");
        lines.add(("  " + (proof.holds() ? theme.good("OK  ") : theme.bad("FAIL")) + "  " + theme.cell(proof.kata(), 32)
                        + counts)
                .stripTrailing());
        for (Finding finding : proof.findings()) {
            lines.add("        "
                    + theme.strong(theme.safe(
                            paths.apply(finding.file()) + (finding.line() > 0 ? ":" + finding.line() : ""))));
            lines.addAll(theme.wrap(finding.message(), 10));
        }
        if (withEvidence) {
            proof.answers().forEach(graded -> lines.addAll(evidence(graded)));
        }
        return lines;
    }

    public String summary(List<Proof> proofs, int repeat, long millis) {
        long holding = proofs.stream().filter(Proof::holds).count();
        long runs = proofs.stream().mapToLong(proof -> proof.answers().size()).sum() * repeat;
        return theme.strong(holding == proofs.size() ? theme.good("VERIFIED") : theme.bad("NOT VERIFIED")) + "  "
                + holding + " of " + Words.count(proofs.size(), "kata") + ", " + Words.count(runs, "run") + " ("
                + Words.seconds(millis) + ").";
    }

    public String json(List<Proof> proofs, int repeat) {
        return Json.object(json -> {
            json.writeNumberField("schema", 1);
            json.writeStringField("status", proofs.stream().allMatch(Proof::holds) ? "passed" : "failed");
            json.writeNumberField("repeat", repeat);
            Json.objects(json, "katas", proofs, proof -> {
                json.writeStringField("id", proof.kata());
                json.writeStringField("status", proof.holds() ? "passed" : "failed");
                Json.objects(json, "answers", proof.answers(), graded -> {
                    json.writeStringField("name", graded.answer().name());
                    json.writeStringField("kind", label(graded.answer().kind()));
                    json.writeStringField("status", graded.result().status().label());
                    json.writeNumberField("score", graded.result().score());
                    json.writeNumberField("millis", graded.result().millis());
                });
                Json.objects(json, "findings", proof.findings(), finding -> {
                    json.writeStringField("rule", label(finding.rule()));
                    json.writeStringField("file", paths.apply(finding.file()));
                    json.writeNumberField("line", finding.line());
                    json.writeStringField("message", finding.message());
                });
            });
        });
    }

    private List<String> evidence(Graded graded) {
        ResultText text = new ResultText(theme);
        List<String> lines = new ArrayList<>();
        lines.add(theme.strong("-- " + Rules.name(graded.answer())) + "  " + text.verdict(graded.result()));
        if (graded.answer().kind() == Kind.STARTER) {
            lines.addAll(text.body(graded.result(), ""));
        }
        for (CheckResult check : graded.result().checks()) {
            if (check.check().id().equals(graded.answer().fails())) {
                lines.add(text.row(check));
                lines.addAll(theme.wrap(check.message(), 8));
            }
        }
        return lines;
    }

    private static long count(Proof proof, Kind kind) {
        return proof.answers().stream()
                .filter(graded -> graded.answer().kind() == kind)
                .count();
    }

    private static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
