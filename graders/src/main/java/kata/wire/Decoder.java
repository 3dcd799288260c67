package kata.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what an {@link Encoder} wrote. Damaged input gives an {@link IllegalArgumentException}. */
public final class Decoder {
    private final byte[] data;
    private int at;

    public Decoder(byte[] data) {
        this.data = data;
    }

    public int number() {
        int start = take(4);
        return (data[start] << 24)
                | ((data[start + 1] & 0xFF) << 16)
                | ((data[start + 2] & 0xFF) << 8)
                | (data[start + 3] & 0xFF);
    }

    public boolean flag() {
        return number() != 0;
    }

    public byte[] bytes() {
        int start = take(number());
        return Arrays.copyOfRange(data, start, at);
    }

    public String text() {
        int start = take(number());
        return new String(data, start, at - start, UTF_8);
    }

    public List<String> texts() {
        return list(Decoder::text);
    }

    public Source source() {
        return new Source(text(), text());
    }

    public <T> List<T> list(Function<Decoder, T> element) {
        List<T> values = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            values.add(element.apply(this));
        }
        return Collections.unmodifiableList(values);
    }

    public <T> Map<String, T> map(Function<Decoder, T> element) {
        Map<String, T> values = new LinkedHashMap<>();
        for (int left = number(); left > 0; left--) {
            values.put(text(), element.apply(this));
        }
        return Collections.unmodifiableMap(values);
    }

    private int take(int length) {
        if (length < 0 || length > data.length - at) {
            throw new IllegalArgumentException("the data ends early, at byte " + at + " of " + data.length);
        }
        at += length;
        return at - length;
    }
}
