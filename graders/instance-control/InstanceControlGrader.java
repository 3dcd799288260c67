package grader;

import instancecontrol.Severity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import kata.probe.Check;
import kata.probe.Grader;

class InstanceControlGrader extends Grader {
    private static final List<String> NAMES = List.of("NOTICE", "WARNING", "CRITICAL");

    /** What a loaded {@link Keeper} referred to. */
    private static Object kept;

    @Check("same-api")
    void keepsItsConstants() {
        has(Severity.NOTICE, "notice", 1440, List.of("mail"));
        has(Severity.WARNING, "warning", 60, List.of("mail", "chat"));
        has(Severity.CRITICAL, "critical", 5, List.of("chat", "pager"));
        expect.thrown("Severity.of(\"fatal\")", IllegalArgumentException.class, () -> Severity.of("fatal"));
        shape.noOpenConstructor(Severity.class);
    }

    @Check("same-object")
    void loadsAsTheConstant() {
        for (int i = 0; i < NAMES.size(); i++) {
            Severity constant = constants().get(i);
            expect.given("saving Severity." + NAMES.get(i) + ", and loading it");
            Severity loaded = serial.roundTrip(Severity.class, constant);
            expect.same("readObject()", loaded, constant);
        }
    }

    /** Edits each thing by which a saved form might identify the constant: its label, its name and its minutes. */
    @Check("no-fourth")
    void neverLoadsAnotherSeverity() throws Exception {
        byte[] bytes = serial.write(Severity.NOTICE);
        bytes = serial.replace(bytes, ascii("notice"), ascii("urgent"));
        bytes = serial.replace(bytes, ascii("NOTICE"), ascii("URGENT"));
        byte[] edited = serial.replace(bytes, fourBytes(1440), fourBytes(7));
        expect.given("saving Severity.NOTICE, and editing the bytes to say \"urgent\" and 7 minutes");
        loadsNoStranger(edited);

        expect.given("writing a Severity by hand, field by field, with the label \"urgent\" and 7 minutes");
        loadsNoStranger(asSeverity(new Fields("urgent", 7)));
    }

    private void loadsNoStranger(byte[] bytes) {
        List<Object> loaded = new ArrayList<>();
        expect.attempt(() -> loaded.add(serial.read(bytes)));
        for (Object result : loaded) {
            expect.that(isConstant(result), "Loading gave " + expect.show(result) + ", which is not a constant.");
        }
    }

    @Check("no-stolen-copy")
    void makesNoCopyThatCanBeKept() throws Exception {
        List<Object> holder = new ArrayList<>(List.of(Severity.CRITICAL));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        class Swapping extends ObjectOutputStream {
            Swapping() throws IOException {
                super(bytes);
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                // The lists of List.of() arrive here as a stand-in that is not a List.
                boolean isList =
                        object instanceof List || object.getClass().getName().equals("java.util.CollSer");
                return isList ? holder : object;
            }
        }
        try (Swapping out = new Swapping()) {
            out.writeObject(Severity.CRITICAL);
            out.writeObject(holder);
        }
        expect.given(
                "Severity.CRITICAL is saved",
                "its list of channels in the stream is swapped for a list that holds the severity itself",
                "the severity is loaded, and then that list");
        List<Object> found = new ArrayList<>();
        expect.attempt(() -> {
            try (ObjectInputStream in = serial.open(bytes.toByteArray())) {
                in.readObject();
                found.addAll((List<?>) in.readObject());
            }
        });
        expect.that(
                found.stream().noneMatch(object -> object instanceof Severity && !isConstant(object)),
                "The list holds a second critical Severity, which is not == Severity.CRITICAL.");

        if (hasAFieldForChannels()) {
            expect.given(
                    "a critical Severity is written by hand, field by field",
                    "in place of its channels stands an object that refers back to the severity",
                    "the bytes are loaded");
            Fields fields = new Fields("critical", 5);
            fields.channels = new Keeper(fields);
            byte[] byHand = asSeverity(fields);
            expect.attempt(() -> serial.read(byHand));
            expect.that(
                    !(kept instanceof Severity) || isConstant(kept),
                    "That object was given a second Severity, which is not == Severity.CRITICAL.");
        }
    }

    /** Whether the class's serial form has a field for the channels: one so named, or any that is not a plain value. */
    private static boolean hasAFieldForChannels() {
        return Arrays.stream(ObjectStreamClass.lookupAny(Severity.class).getFields())
                .anyMatch(field -> field.getName().equals("channels")
                        || !(field.isPrimitive() || field.getType() == String.class));
    }

    /** Writes the stand-in under the name and the serialVersionUID of the learner's class. */
    private byte[] asSeverity(Fields fields) throws IOException {
        return serial.replace(serial.write(fields), identity(Fields.class), identity(Severity.class));
    }

    private static byte[] identity(Class<?> type) {
        byte[] name = ascii(type.getName());
        return ByteBuffer.allocate(2 + name.length + 8)
                .putShort((short) name.length)
                .put(name)
                .putLong(ObjectStreamClass.lookupAny(type).getSerialVersionUID())
                .array();
    }

    private void has(Severity severity, String label, int minutes, List<String> channels) {
        String name = "Severity." + label.toUpperCase(Locale.ROOT);
        expect.returns(name + ".toString()", severity.toString(), label);
        expect.returns(name + ".minutesToRespond()", severity.minutesToRespond(), minutes);
        expect.returns(name + ".channels()", severity.channels(), channels);
        expect.same("Severity.of(\"" + label + "\")", Severity.of(label), severity);
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isConstant(Object object) {
        return constants().stream().anyMatch(constant -> constant == object);
    }

    private static List<Severity> constants() {
        return List.of(Severity.NOTICE, Severity.WARNING, Severity.CRITICAL);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] fourBytes(int number) {
        return ByteBuffer.allocate(4).putInt(number).array();
    }

    /** The starter's serial form, under another name. */
    private static final class Fields implements Serializable {
        private static final long serialVersionUID = 1L;

        final String label;
        final int minutesToRespond;
        Object channels;

        Fields(String label, int minutesToRespond) {
            this.label = label;
            this.minutesToRespond = minutesToRespond;
        }
    }

    /** A harmless object that notes what it refers to when it is loaded. */
    private static final class Keeper implements Serializable {
        private static final long serialVersionUID = 1L;

        final Object owner;

        Keeper(Object owner) {
            this.owner = owner;
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            kept = owner;
        }
    }
}
