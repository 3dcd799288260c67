package kata.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.system.Json;
import kata.cli.workspace.Progress;
import kata.cli.workspace.Standing;

/** The catalogue, with a learner's progress. */
public record ListReport(Catalogue catalogue, Progress progress) {
    public List<String> lines(Theme theme) {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, List<Kata>> track : catalogue.byTrack().entrySet()) {
            lines.add(trackHeading(theme, track.getKey(), track.getValue()));
            for (Kata kata : track.getValue()) {
                lines.add("  " + row(theme, kata));
            }
            lines.add("");
        }
        lines.add("[x] passed, [.] started. Numbers are Effective Java's items. " + theme.code("kata start NAME"));
        return lines;
    }

    public String trackHeading(Theme theme, String track, List<Kata> katas) {
        return theme.strong(track) + theme.faint("  " + progress.passed(katas) + "/" + katas.size() + " passed");
    }

    /** One kata, in a line that leaves two columns of the theme's width for a margin. */
    public String row(Theme theme, Kata kata) {
        Standing standing = progress.of(kata);
        String mark = standing.started() ? theme.warning("[.]") : "[ ]";
        String item = kata.item().isPresent() ? String.valueOf(kata.item().getAsInt()) : "";
        String id = kata.id() + " ".repeat(Math.max(1, 24 - kata.id().length()));
        return (standing.passed() ? theme.good("[x]") : mark) + " ".repeat(3 - item.length()) + theme.faint(item) + " "
                + id + theme.cell(kata.title(), Math.max(8, theme.width() - 17 - id.length())) + " "
                + theme.faint(kata.difficulty().label());
    }

    public String json() {
        return Json.object(json -> {
            json.writeNumberField("schema", 1);
            Json.objects(json, "katas", catalogue.katas(), kata -> {
                json.writeStringField("id", kata.id());
                json.writeStringField("title", kata.title());
                json.writeStringField("track", kata.track());
                if (kata.item().isPresent()) {
                    json.writeNumberField("item", kata.item().getAsInt());
                } else {
                    json.writeNullField("item");
                }
                json.writeStringField("difficulty", kata.difficulty().label());
                json.writeStringField("status", progress.of(kata).label());
            });
        });
    }
}
