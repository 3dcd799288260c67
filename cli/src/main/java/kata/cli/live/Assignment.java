package kata.cli.live;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.cli.system.Json;

/**
 * Something that the instructor has asked for.
 *
 * @param name a kata's id, or "track" and a track's name
 * @param due a date such as 2026-03-31, or empty
 * @param katas the ids that it covers
 */
public record Assignment(String name, String due, List<String> katas) {
    /** The assignments in a server's answer to a sync, the soonest first. */
    static List<Assignment> parse(String answer) throws IOException {
        List<Assignment> assignments = new ArrayList<>();
        try (JsonParser json = Json.parser(answer)) {
            json.nextToken();
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("assignments")) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        Map<String, String> fields = Json.scalars(json);
                        assignments.add(new Assignment(
                                fields.getOrDefault("name", ""),
                                fields.getOrDefault("due", ""),
                                List.of(fields.getOrDefault("katas", "").split(" ", -1))));
                    }
                    return assignments;
                }
                json.skipChildren();
            }
        }
        throw new IOException("what answers there is not a kata server");
    }
}
