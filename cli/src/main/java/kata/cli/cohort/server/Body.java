package kata.cli.cohort.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object from a request. Whatever is malformed or past a limit is refused, and the limit named. */
final class Body {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final JsonNode node;

    private Body(JsonNode node) {
        this.node = node;
    }

    static Body of(Context request, int mostKibibytes) {
        int most = mostKibibytes << 10;
        Refusal tooLarge = new Refusal(
                413,
                "The request is over the limit of "
                        + (mostKibibytes % 1024 == 0 ? mostKibibytes / 1024 + " MiB." : mostKibibytes + " KiB."));
        if (request.req().getContentLengthLong() > most) {
            throw tooLarge;
        }
        try {
            byte[] bytes = request.req().getInputStream().readNBytes(most + 1);
            if (bytes.length > most) {
                throw tooLarge;
            }
            return object(MAPPER.readTree(bytes), "The request");
        } catch (JsonProcessingException e) {
            throw new Refusal(400, "The request is not valid JSON, or is nested past the limit of 1,000 levels.");
        } catch (IOException e) {
            throw new Refusal(400, "The request broke off, or is not in UTF-8.");
        }
    }

    String text(String name, int mostCharacters) {
        return text(node.path(name), name, mostCharacters);
    }

    /** A list of objects; none when the field is absent. */
    List<Body> objects(String name, int most) {
        JsonNode list = node.path(name);
        if (!list.isMissingNode() && (!list.isArray() || list.size() > most)) {
            throw new Refusal(400, "'" + name + "' must be a list, within the limit of " + most + " entries.");
        }
        List<Body> objects = new ArrayList<>();
        list.forEach(element -> objects.add(object(element, "Each of '" + name + "'")));
        return objects;
    }

    /** An object of texts. */
    Map<String, String> texts(String name, int most, int mostCharacters) {
        JsonNode object = node.path(name);
        if (!object.isObject() || object.size() > most) {
            throw new Refusal(400, "'" + name + "' must be an object, within the limit of " + most + " entries.");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        object.properties().forEach(entry -> texts.put(entry.getKey(), text(entry.getValue(), name, mostCharacters)));
        return texts;
    }

    String json() {
        return node.toString();
    }

    private static String text(JsonNode value, String name, int mostCharacters) {
        if (!value.isTextual() || value.textValue().length() > mostCharacters) {
            throw new Refusal(
                    400, "'" + name + "' must be text, within the limit of " + mostCharacters + " characters.");
        }
        return value.textValue();
    }

    private static Body object(JsonNode node, String what) {
        if (!node.isObject()) {
            throw new Refusal(400, what + " must be a JSON object.");
        }
        return new Body(node);
    }
}
