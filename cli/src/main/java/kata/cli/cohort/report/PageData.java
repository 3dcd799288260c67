package kata.cli.cohort.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.roster.Column;
import kata.cli.cohort.store.Records;
import kata.cli.cohort.store.Score;
import kata.cli.cohort.store.Work;
import kata.cli.render.ResultEvidence;
import kata.cli.system.Json;
import kata.wire.Source;

/** The JSON that the page draws, whether it is embedded in a report or polled by the dashboard. It is not an API. */
public record PageData(Cohort cohort, Records records) {
    private static final int MOST_STUMBLES = 40;

    /** Everything but evidence. A learner's cells are left out when they have not changed since that revision. */
    public void overview(JsonGenerator json, long since) throws IOException {
        Insights insights = new Insights(cohort);
        json.writeNumberField("revision", cohort.revision());
        Json.objects(json, "katas", cohort.katas(), kata -> {
            json.writeStringField("id", kata.id());
            json.writeStringField("track", kata.track());
            json.writeNumberField("max", kata.maxScore());
        });
        Json.objects(json, "learners", cohort.learners(), learner -> {
            json.writeStringField("id", learner.id());
            json.writeStringField("name", learner.name());
            json.writeStringField(
                    "section",
                    learner.person().map(person -> person.get(Column.SECTION)).orElse(""));
            json.writeStringField("problem", learner.problem());
            json.writeBooleanField("joined", learner.joined());
            json.writeNumberField("revision", learner.revision());
            if (learner.revision() > since || learner.works().isEmpty()) {
                cells(json, learner);
            }
        });
        needs(json, "needs", insights.needs());
        needs(json, "flags", insights.flags());
        Json.objects(
                json,
                "stumbles",
                insights.stumbles().stream().limit(MOST_STUMBLES).toList(),
                stumble -> {
                    json.writeStringField("kata", stumble.kata().id());
                    json.writeStringField("title", stumble.check().title());
                    json.writeNumberField("of", stumble.of());
                    Json.texts(
                            json,
                            "learners",
                            stumble.failing().stream().map(Learner::id).toList());
                });
        Json.objects(json, "timeline", insights.timeline().entrySet(), point -> {
            json.writeStringField("at", point.getKey());
            json.writeNumberField("passes", point.getValue());
        });
        Json.texts(json, "warnings", cohort.warnings());
    }

    /** One learner's failures with their evidence, and their code where there is any, as fields named for katas. */
    public void detail(JsonGenerator json, Learner learner, Map<String, List<Source>> sources) throws IOException {
        for (Kata kata : cohort.katas()) {
            Work work = learner.works().get(kata.id());
            if (work == null || (work.current().passed() && !sources.containsKey(kata.id()))) {
                continue;
            }
            Score score = work.current();
            Map<String, String> evidence = records.evidence(learner.id(), kata.id(), score.verified());
            json.writeObjectFieldStart(kata.id());
            json.writeStringField("note", score.ran() ? "" : evidence.getOrDefault(ResultEvidence.WHOLE_KATA, ""));
            List<Check> failed = kata.checks().stream()
                    .filter(check ->
                            score.ran() && !check.stretch() && score.failing().contains(check.id()))
                    .toList();
            Json.objects(json, "failures", failed, check -> {
                json.writeStringField("title", check.title());
                json.writeStringField("message", evidence.getOrDefault(check.id(), ""));
            });
            Json.objects(json, "sources", sources.getOrDefault(kata.id(), List.of()), source -> {
                json.writeStringField("path", source.path());
                json.writeStringField("text", source.text());
            });
            json.writeEndObject();
        }
    }

    /** Arrays, since a large cohort has tens of thousands: status, points, verified, attempts, hints, revealed, flagged. */
    private void cells(JsonGenerator json, Learner learner) throws IOException {
        json.writeObjectFieldStart("cells");
        for (Kata kata : cohort.katas()) {
            Work work = learner.works().get(kata.id());
            if (work != null) {
                Score score = work.current();
                Work.Activity activity = work.activity();
                json.writeArrayFieldStart(kata.id());
                json.writeString(score.status());
                for (int value : new int[] {
                    Insights.points(score, kata),
                    bit(score.verified()),
                    activity.attempts(),
                    activity.hints(),
                    bit(activity.revealed()),
                    bit(work.flagged())
                }) {
                    json.writeNumber(value);
                }
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    private static void needs(JsonGenerator json, String name, List<Insights.Need> needs) throws IOException {
        Json.objects(json, name, needs, need -> {
            json.writeStringField("learner", need.learner().id());
            json.writeStringField("kata", need.kata());
            json.writeStringField("reason", need.reason());
        });
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }
}
