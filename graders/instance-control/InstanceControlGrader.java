package grader;

import instancecontrol.Severity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kata.probe.Check;
import kata.probe.Grader;

class InstanceControlGrader extends Grader {
    private static final List<String> NAMES = List.of("NOTICE", "WARNING", "CRITICAL");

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
        List<Object> loaded = new ArrayList<>();
        expect.attempt(() -> loaded.add(serial.read(edited)));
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
}
