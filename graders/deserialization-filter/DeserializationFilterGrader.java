package grader;

import deserializationfilter.OutlineImporter;
import deserializationfilter.Topic;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class DeserializationFilterGrader extends Grader {
    /** How many of the grader's own harmless objects have been loaded. */
    private static int built;

    @Check("loads-genuine")
    void opensRealOutlines() throws Exception {
        Topic shared = new Topic("twice", List.of());
        List<Topic> many = IntStream.range(1, 20_000)
                .mapToObj(i -> new Topic("item " + i, List.of()))
                .toList();
        loads("a single topic", new Topic("alone", List.of()));
        expect.then("importing it");
        expect.succeeds("Loading a Date from another stream", () -> serial.read(serial.write(new Date(0))));
        loads("an outline that holds one topic twice", new Topic("root", List.of(shared, shared)));
        loads("an outline of 20,000 topics, on two levels", new Topic("root", many));
        loads("an outline of 20 levels", nested(20));
    }

    @Check("never-builds")
    void refusesForeignClassesUnbuilt() throws Exception {
        refuses("a Marker, which is a harmless class that notes when it is loaded", serial.write(new Marker()));
        refuses("an outline with a Marker as a child", outlineWith(new ArrayList<>(List.of(new Marker()))));
        refuses("an outline whose children are in a subclass of ArrayList", outlineWith(new MarkerList()));
    }

    @Check("allow-list")
    void refusesOtherJdkClasses() throws Exception {
        refuses("an outline whose children are in a LinkedList", outlineWith(new LinkedList<>()));
        for (Object stranger : List.of(new HashMap<>(), new Date(0), new StringBuilder("x"))) {
            refuses(
                    "an outline with a " + expect.show(stranger.getClass()) + " among a topic's children",
                    outlineWith(new ArrayList<>(List.of(stranger))));
        }
        refuses("a String, and no outline", serial.write("hello"));
    }

    @Check("limits-depth")
    void refusesDeepNesting() throws Exception {
        refuses("an outline of 100 levels", serial.write(nested(100)));

        // The lowest title is the first in the stream, so only a reader that gets to the bottom misses what is cut off.
        byte[] whole = serial.write(nested(120));
        byte[] cut = Arrays.copyOf(whole, new String(whole, StandardCharsets.ISO_8859_1).indexOf("level 120"));
        Throwable refusal = refuses("an outline of 120 levels, in a file that breaks off at the lowest", cut);
        expect.that(
                Stream.iterate(refusal, Objects::nonNull, Throwable::getCause)
                        .limit(10)
                        .noneMatch(EOFException.class::isInstance),
                "read(file) went all the way down, and stopped only because the file ended.");

        // Writing recurses too, so it needs a far larger stack than the reader has.
        Topic abyss = nested(4_000);
        FutureTask<byte[]> writing = new FutureTask<>(() -> serial.write(abyss));
        new Thread(null, writing, "writer", 64 << 20).start();
        byte[] bytes = writing.get();
        try {
            refuses("an outline of 4000 levels", bytes);
        } catch (StackOverflowError e) {
            throw new Evidence("read(file) went on down until the stack overflowed.");
        }
    }

    private void loads(String what, Topic outline) throws Exception {
        expect.given("saving " + what);
        byte[] bytes = serial.write(outline);
        Topic loaded = expect.succeeds("read(file)", () -> new OutlineImporter().read(new ByteArrayInputStream(bytes)));
        expect.is("The loaded outline", text(expect.notNull("read(file)", loaded)), text(outline));
    }

    private Throwable refuses(String what, byte[] bytes) {
        expect.given("saving " + what);
        Optional<Throwable> thrown = expect.attempt(() -> new OutlineImporter().read(new ByteArrayInputStream(bytes)));
        expect.that(built == 0, "read(file) built that object, and ran its readObject method.");
        expect.that(thrown.isPresent(), "read(file) accepted it, but should have thrown an IOException.");
        expect.that(
                thrown.get() instanceof IOException,
                () -> "read(file) should have thrown an IOException, but threw " + expect.describe(thrown.get()));
        return thrown.get();
    }

    /** A two-level outline in which the lower topic's list has been swapped for another. */
    private static byte[] outlineWith(List<?> children) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        class Swapping extends ObjectOutputStream {
            Swapping() throws IOException {
                super(bytes);
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                return object instanceof List<?> list && list.isEmpty() ? children : object;
            }
        }
        try (Swapping out = new Swapping()) {
            out.writeObject(nested(2));
        }
        return bytes.toByteArray();
    }

    private static Topic nested(int levels) {
        Topic topic = new Topic("level " + levels, List.of());
        for (int level = levels - 1; level > 0; level--) {
            topic = new Topic("level " + level, List.of(topic));
        }
        return topic;
    }

    private static String text(Topic topic) {
        return topic.title()
                + topic.children().stream().map(child -> text(child)).toList();
    }

    private static final class Marker implements Serializable {
        private static final long serialVersionUID = 1L;

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            built++;
        }
    }

    private static final class MarkerList extends ArrayList<Object> {
        private static final long serialVersionUID = 1L;

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            built++;
        }
    }
}
