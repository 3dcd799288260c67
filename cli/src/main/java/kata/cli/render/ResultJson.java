package kata.cli.render;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import kata.cli.catalogue.Kata;
import kata.cli.grading.Result;
import kata.cli.system.Json;

/** Results as {@code --format json} gives them. */
public final class ResultJson {
    private ResultJson() {}

    public static String of(Result result) {
        return Json.object(json -> write(json, result));
    }

    /** The document of {@code check --all}, whose results each have the form of a single one. */
    public static String ofAll(List<Result> results) {
        return Json.object(json -> {
            json.writeNumberField("schema", 1);
            Json.objects(json, "results", results, result -> {
                write(json, result);
            });
        });
    }

    private static void write(JsonGenerator json, Result result) throws IOException {
        json.writeNumberField("schema", 1);
        json.writeStringField("kata", result.kata().id());
        json.writeStringField("status", result.status().label());
        json.writeNumberField("score", result.score());
        json.writeNumberField("maxScore", result.maxScore());
        Json.objects(json, "checks", result.checks(), check -> {
            json.writeStringField("id", check.check().id());
            json.writeStringField("title", check.check().title());
            json.writeStringField("status", check.label());
            json.writeNumberField("points", check.points());
            json.writeNumberField("maxPoints", check.check().points());
            json.writeBooleanField("stretch", check.check().stretch());
            json.writeStringField("message", check.message());
        });
        Json.objects(json, "diagnostics", result.diagnostics(), problem -> {
            json.writeStringField("file", problem.file().isEmpty() ? "" : Kata.SOURCE_ROOT + "/" + problem.file());
            json.writeNumberField("line", problem.line());
            json.writeNumberField("column", problem.column());
            json.writeStringField("message", problem.message());
        });
        json.writeStringField("output", result.output());
        if (!result.fault().isEmpty()) {
            json.writeStringField("fault", result.fault());
        }
    }
}
