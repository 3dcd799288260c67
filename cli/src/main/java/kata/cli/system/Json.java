package kata.cli.system;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** JSON through Jackson's streaming API, which starts several times sooner than its object mapper. */
public final class Json {
    // Escaping all but ASCII keeps a document valid UTF-8, and inert in a terminal, whatever text it carries.
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private Json() {}

    /** Writes the fields of one object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** One object, on one line, without a line end. */
    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes the fields of one element of a list. */
    @FunctionalInterface
    public interface Element<T> {
        void write(T element) throws IOException;
    }

    /** Writes a field that is a list of objects. */
    public static <T> void objects(JsonGenerator json, String name, Collection<T> elements, Element<T> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T element : elements) {
            json.writeStartObject();
            fields.write(element);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes a field that is a list of texts. */
    public static void texts(JsonGenerator json, String name, Collection<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    /** Writes texts as fields of the object that is open. */
    public static void fields(JsonGenerator json, Map<String, String> texts) throws IOException {
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue());
        }
    }

    public static JsonParser parser(String text) throws IOException {
        return FACTORY.createParser(text);
    }

    /** The text, number and boolean fields of a document that is one object. */
    public static Map<String, String> scalars(String text) throws IOException {
        try (JsonParser json = parser(text)) {
            json.nextToken();
            return scalars(json);
        }
    }

    /** The text, number and boolean fields of the object at which the parser stands. */
    public static Map<String, String> scalars(JsonParser json) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new JsonParseException(json, "an object was expected");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken().isScalarValue()) {
                fields.put(name, json.getText());
            }
            json.skipChildren();
        }
        return fields;
    }
}
