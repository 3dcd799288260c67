package kata.cli.workspace;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import kata.cli.system.Json;
import kata.cli.system.UserError;

/**
 * One line of the progress log.
 *
 * @param id unique across machines
 * @param at UTC, always as wide as {@code 2026-01-31T09:05:00.000Z}, so that texts sort as times do
 * @param folder where the kata was, relative to the workspace
 */
public record Event(String id, String at, String kata, String folder, Detail detail) {
    /** The newest form of an event that this release reads. */
    public static final int FORMAT = 1;

    /** What happened. */
    public sealed interface Detail {}

    /** The kata was started, or returned to. */
    public record Started() implements Detail {}

    /**
     * The kata was graded.
     *
     * @param status passed, failed or compile-error
     * @param checks passed, failed or blocked, by check id
     */
    public record Checked(String status, int score, int maxScore, Map<String, String> checks) implements Detail {
        public boolean passed() {
            return status.equals("passed");
        }
    }

    /** A check's hint was shown; the first is step 1. */
    public record Hinted(String check, int step) implements Detail {}

    /** The solution was shown before a pass. */
    public record Revealed() implements Detail {}

    /** The sources went back to the starter. */
    public record Reset() implements Detail {}

    /** A kind of event from a later release, which counts for nothing here. */
    public record Unknown(String type) implements Detail {}

    /**
     * Reads one line.
     *
     * @throws IOException when it is not a whole event
     * @throws UserError when it is in a newer format
     */
    public static Event parse(String line) throws IOException {
        Map<String, String> fields = new HashMap<>();
        Map<String, String> checks = Map.of();
        try (JsonParser json = Json.parser(line)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(json, "an event is an object");
            }
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value == JsonToken.START_OBJECT && name.equals("checks")) {
                    checks = Json.scalars(json);
                } else if (value.isScalarValue()) {
                    fields.put(name, json.getText());
                }
                json.skipChildren();
            }
        }
        if (number(fields, "format") > FORMAT) {
            throw new UserError("This progress log has events in format " + fields.get("format")
                    + ", and this kata reads up" + " to format " + FORMAT + ". Upgrade kata; the log was not changed.");
        }
        return new Event(
                text(fields, "id"),
                text(fields, "at"),
                text(fields, "kata"),
                fields.getOrDefault("folder", ""),
                detail(fields, checks));
    }

    /** As the log spells the kind of this event. */
    public String type() {
        if (detail instanceof Unknown unknown) {
            return unknown.type();
        }
        if (detail instanceof Checked) {
            return "check";
        }
        if (detail instanceof Hinted) {
            return "hint";
        }
        if (detail instanceof Revealed) {
            return "reveal";
        }
        return detail instanceof Reset ? "reset" : "start";
    }

    /** One line, without its line end. */
    public String toJson() {
        return Json.object(json -> {
            json.writeNumberField("format", FORMAT);
            json.writeStringField("id", id);
            json.writeStringField("at", at);
            json.writeStringField("type", type());
            json.writeStringField("kata", kata);
            json.writeStringField("folder", folder);
            if (detail instanceof Checked checked) {
                json.writeStringField("status", checked.status());
                json.writeNumberField("score", checked.score());
                json.writeNumberField("maxScore", checked.maxScore());
                json.writeObjectFieldStart("checks");
                Json.fields(json, checked.checks());
                json.writeEndObject();
            } else if (detail instanceof Hinted hinted) {
                json.writeStringField("check", hinted.check());
                json.writeNumberField("step", hinted.step());
            }
        });
    }

    private static Detail detail(Map<String, String> fields, Map<String, String> checks) throws IOException {
        String type = text(fields, "type");
        return switch (type) {
            case "start" -> new Started();
            case "check" ->
                new Checked(text(fields, "status"), number(fields, "score"), number(fields, "maxScore"), checks);
            case "hint" -> new Hinted(text(fields, "check"), number(fields, "step"));
            case "reveal" -> new Revealed();
            case "reset" -> new Reset();
            default -> new Unknown(type);
        };
    }

    private static String text(Map<String, String> fields, String name) throws IOException {
        String value = fields.get(name);
        if (value == null) {
            throw new IOException("the event has no " + name);
        }
        return value;
    }

    private static int number(Map<String, String> fields, String name) throws IOException {
        try {
            return Integer.parseInt(text(fields, name));
        } catch (NumberFormatException e) {
            throw new IOException("the event's " + name + " is not a whole number", e);
        }
    }
}
