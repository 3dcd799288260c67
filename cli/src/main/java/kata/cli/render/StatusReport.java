package kata.cli.render;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.system.Json;
import kata.cli.workspace.Progress;
import kata.cli.workspace.Standing;

/**
 * Progress by track, the katas that want attention, and what to do next.
 *
 * @param next the kata that a bare {@code kata start} takes
 */
public record StatusReport(Catalogue catalogue, Progress progress, Optional<Kata> next) {
    private static final int BAR_COLUMNS = 30;

    /** The report, with a section of the caller's before the closing advice. */
    public List<String> lines(Theme theme, List<String> extra) {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, List<Kata>> track : catalogue.byTrack().entrySet()) {
            lines.add(bar(theme, track.getKey(), track.getValue()));
        }
        lines.add("");
        lines.add(bar(theme, "all", catalogue.katas()));
        List<String> open = new ArrayList<>();
        for (Kata kata : catalogue.katas()) {
            Standing standing = progress.of(kata);
            if (standing.started() && (!standing.passed() || standing.nowFails())) {
                open.add("  " + theme.cell(kata.id(), 25) + state(theme, standing));
            }
        }
        if (!open.isEmpty()) {
            lines.addAll(List.of("", theme.strong("In progress")));
            lines.addAll(open);
        }
        lines.addAll(extra);
        lines.addAll(List.of("", advice(theme)));
        return lines;
    }

    /** The document, with further fields of the caller's. */
    public String json(Json.Fields extra) {
        return Json.object(json -> {
            json.writeNumberField("schema", 1);
            totals(json, catalogue.katas());
            json.writeStringField("next", next.map(Kata::id).orElse(null));
            Json.objects(json, "tracks", catalogue.byTrack().entrySet(), track -> {
                json.writeStringField("track", track.getKey());
                totals(json, track.getValue());
            });
            json.writeArrayFieldStart("katas");
            for (Kata kata : catalogue.katas()) {
                if (progress.of(kata).started()) {
                    write(json, kata, progress.of(kata));
                }
            }
            json.writeEndArray();
            extra.write(json);
        });
    }

    private static void write(JsonGenerator json, Kata kata, Standing standing) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", kata.id());
        json.writeStringField("status", standing.label());
        json.writeBooleanField("nowFails", standing.nowFails());
        json.writeNumberField(
                "score", standing.latest().isPresent() ? standing.latest().get().score() : 0);
        json.writeNumberField("maxScore", kata.maxScore());
        json.writeNumberField("attempts", standing.attempts());
        json.writeNumberField("hints", standing.hintsUsed());
        json.writeBooleanField("revealed", standing.revealed());
        json.writeEndObject();
    }

    private void totals(JsonGenerator json, List<Kata> katas) throws IOException {
        json.writeNumberField("passed", progress.passed(katas));
        json.writeNumberField("total", katas.size());
        json.writeNumberField("attempts", attempts(katas));
    }

    private String bar(Theme theme, String name, List<Kata> katas) {
        int passed = progress.passed(katas);
        int attempts = attempts(katas);
        return ("  " + theme.cell(name, 15) + theme.bar(passed, katas.size(), BAR_COLUMNS) + "  "
                        + theme.cell(passed + "/" + katas.size(), 9)
                        + (attempts == 0 ? "" : theme.faint(Words.count(attempts, "attempt"))))
                .stripTrailing();
    }

    private static String state(Theme theme, Standing standing) {
        String last = standing.latest().isEmpty()
                ? ""
                : standing.latest().get().score() + "/"
                        + standing.latest().get().maxScore();
        if (standing.nowFails()) {
            return theme.warning(
                    last.isEmpty() ? "passed once, and was reset since" : "passed once, but now fails at " + last);
        }
        return (last.isEmpty() ? "not checked yet" : last + " after " + Words.count(standing.attempts(), "attempt"))
                + (standing.hintsUsed() == 0 ? "" : ", " + Words.count(standing.hintsUsed(), "hint"));
    }

    private String advice(Theme theme) {
        Optional<Kata> current = progress.lastStarted(catalogue);
        if (current.isPresent() && !progress.of(current.get()).passed()) {
            return "Next: carry on with "
                    + theme.code("kata watch " + current.get().id());
        }
        return next.isPresent()
                ? "Next: " + theme.code("kata start " + next.get().id())
                : "Every kata has passed.";
    }

    private int attempts(List<Kata> katas) {
        int attempts = 0;
        for (Kata kata : katas) {
            attempts += progress.of(kata).attempts();
        }
        return attempts;
    }
}
