package kata.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import kata.attempt.Attempt;

/** Saves and loads the learner's objects with Java serialization. */
public final class Serial {
    private final Attempt attempt;

    Serial(Attempt attempt) {
        this.attempt = attempt;
    }

    public byte[] write(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    public Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = open(bytes)) {
            return in.readObject();
        }
    }

    /** A stream over these bytes that finds the learner's classes and the grader's. */
    public ObjectInputStream open(byte[] bytes) throws IOException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
                try {
                    return Class.forName(type.getName(), false, attempt);
                } catch (ClassNotFoundException primitive) {
                    return super.resolveClass(type);
                }
            }
        };
    }

    /** Saves an object and loads it again, or fails with the step that threw. */
    public <T> T roundTrip(Class<T> type, T object) {
        Expect expect = new Expect(attempt);
        String what = Values.withArticle(Values.show(type));
        byte[] bytes = expect.succeeds("Saving " + what + " with ObjectOutputStream", () -> write(object));
        Object loaded = expect.succeeds("Loading " + what + " with ObjectInputStream", () -> read(bytes));
        if (!type.isInstance(loaded)) {
            throw new Evidence("Saving " + what + " and loading it again gave " + Values.show(loaded) + ".");
        }
        return type.cast(loaded);
    }

    /** Whether the bytes hold this ASCII text. */
    public boolean contains(byte[] bytes, String text) {
        return new String(bytes, ISO_8859_1).contains(text);
    }

    /** The bytes with every occurrence of one run replaced by another; unchanged when there is none. */
    public byte[] replace(byte[] bytes, byte[] from, byte[] to) {
        return new String(bytes, ISO_8859_1)
                .replace(new String(from, ISO_8859_1), new String(to, ISO_8859_1))
                .getBytes(ISO_8859_1);
    }
}
