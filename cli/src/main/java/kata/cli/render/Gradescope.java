package kata.cli.render;

import java.util.ArrayList;
import java.util.List;
import kata.cli.catalogue.Kata;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.cli.system.Json;

/** Results as Gradescope's {@code results.json}. */
public final class Gradescope {
    private Gradescope() {}

    public static String of(List<Result> results) {
        return Json.object(json -> {
            json.writeNumberField(
                    "score", results.stream().mapToInt(Result::score).sum());
            json.writeNumberField(
                    "execution_time",
                    (results.stream().mapToLong(Result::millis).sum() + 999) / 1000);
            json.writeStringField(
                    "output",
                    String.join(
                            "\n\n", results.stream().map(Gradescope::overview).toList()));
            json.writeStringField("output_format", "text");
            json.writeStringField("test_output_format", "text");
            json.writeStringField("test_name_format", "text");
            json.writeArrayFieldStart("tests");
            for (Result result : results) {
                for (CheckResult check : result.checks()) {
                    json.writeStartObject();
                    json.writeStringField(
                            "name",
                            result.kata().id() + ": " + check.check().title()
                                    + (check.check().stretch() ? " (stretch)" : ""));
                    json.writeNumberField("score", check.points());
                    json.writeNumberField("max_score", check.check().points());
                    json.writeStringField("status", check.passed() ? "passed" : "failed");
                    json.writeStringField("output", Theme.PLAIN.safeLines(check.message()));
                    json.writeStringField("visibility", "visible");
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
        });
    }

    private static String overview(Result result) {
        ResultText text = new ResultText(Theme.PLAIN);
        List<String> lines = new ArrayList<>(List.of(result.kata().id() + ": " + text.verdict(result)));
        if (result.status() == Status.COMPILE_ERROR || result.status() == Status.ERROR) {
            lines.addAll(text.body(result, Kata.SOURCE_ROOT + "/"));
        }
        lines.addAll(text.output(result));
        return String.join("\n", lines);
    }
}
