package kata.cli.cohort.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.store.Score;
import kata.cli.cohort.store.Work;
import kata.cli.system.Json;

/** The document of {@code cohort report --format json}. Each result says whether it is verified. */
public final class CohortJson {
    private CohortJson() {}

    public static String of(Cohort cohort) {
        return Json.object(json -> {
            json.writeNumberField("schema", 1);
            Json.objects(json, "learners", cohort.learners(), learner -> {
                json.writeStringField("id", learner.id());
                json.writeStringField("name", learner.name());
                json.writeStringField("problem", learner.problem().isEmpty() ? null : learner.problem());
                json.writeObjectFieldStart("katas");
                for (Kata kata : cohort.katas()) {
                    Work work = learner.works().get(kata.id());
                    if (work != null) {
                        write(json, kata, work);
                    }
                }
                json.writeEndObject();
            });
            Json.texts(json, "warnings", cohort.warnings());
        });
    }

    private static void write(JsonGenerator json, Kata kata, Work work) throws IOException {
        Score score = work.current();
        json.writeObjectFieldStart(kata.id());
        json.writeStringField("status", score.status());
        json.writeNumberField("score", Insights.points(score, kata));
        json.writeNumberField("maxScore", kata.maxScore());
        json.writeBooleanField("verified", score.verified());
        json.writeNumberField("attempts", work.activity().attempts());
        json.writeNumberField("hints", work.activity().hints());
        json.writeBooleanField("revealed", work.activity().revealed());
        json.writeBooleanField("flagged", work.flagged());
        json.writeEndObject();
    }
}
