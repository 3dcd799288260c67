package kata.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;

/** Writes values in the length-prefixed form that {@link Decoder} reads. It needs no start-up time, unlike JSON. */
public final class Encoder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public Encoder number(int value) {
        bytes.writeBytes(new byte[] {(byte) (value >> 24), (byte) (value >> 16), (byte) (value >> 8), (byte) value});
        return this;
    }

    public Encoder flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public Encoder bytes(byte[] value) {
        number(value.length);
        bytes.writeBytes(value);
        return this;
    }

    public Encoder text(String value) {
        return bytes(value.getBytes(UTF_8));
    }

    public Encoder texts(Collection<String> values) {
        return list(values, Encoder::text);
    }

    public Encoder source(Source source) {
        return text(source.path()).text(source.text());
    }

    public <T> Encoder list(Collection<T> values, BiConsumer<Encoder, T> element) {
        number(values.size());
        for (T value : values) {
            element.accept(this, value);
        }
        return this;
    }

    public <T> Encoder map(Map<String, T> values, BiConsumer<Encoder, T> element) {
        number(values.size());
        for (Map.Entry<String, T> entry : values.entrySet()) {
            element.accept(text(entry.getKey()), entry.getValue());
        }
        return this;
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }
}
