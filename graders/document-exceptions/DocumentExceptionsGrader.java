package grader;

import com.sun.source.doctree.ThrowsTree;
import com.sun.source.tree.MethodTree;
import documentexceptions.Subtitles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.text.ParseException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;

class DocumentExceptionsGrader extends Grader {
    private static final String TYPE = "documentexceptions.Subtitles";
    private static final List<String> METHODS = List.of("read", "size", "text", "shifted", "writeTo");
    private static final List<Failure> FAILURES = List.of(
            new Failure("read", IOException.class, "read(a closed reader)"),
            new Failure("read", ParseException.class, "read(a reader of \"soon Hello\")"),
            new Failure("read", NullPointerException.class, "read(null)"),
            new Failure("text", IndexOutOfBoundsException.class, "text(-1)"),
            new Failure("shifted", IllegalArgumentException.class, "shifted(-9000), with a caption at 500 ms,"),
            new Failure("writeTo", IOException.class, "writeTo(a closed writer)"),
            new Failure("writeTo", NullPointerException.class, "writeTo(null)"));

    @Check("same-behaviour")
    void behavesAsBefore() throws Exception {
        expect.given("reading the lines \"500 Hello there\" and \"2000 Bye\"");
        Subtitles subtitles = Subtitles.read(new StringReader("500 Hello there\n2000 Bye"));
        expect.returns("size()", subtitles.size(), 2);
        expect.returns("text(1)", subtitles.text(1), "Bye");
        StringWriter written = new StringWriter();
        subtitles.shifted(-500).writeTo(written);
        expect.is("What shifted(-500).writeTo(...) wrote", written.toString(), "0 Hello there\n1500 Bye\n");

        Reader reader = new StringReader("");
        reader.close();
        Writer writer = Writer.nullWriter();
        writer.close();
        List<Action> calls = List.of(
                () -> Subtitles.read(reader),
                () -> Subtitles.read(new StringReader("soon Hello")),
                () -> Subtitles.read(null),
                () -> subtitles.text(-1),
                () -> subtitles.shifted(-9000),
                () -> subtitles.writeTo(writer),
                () -> subtitles.writeTo(null));
        for (int i = 0; i < calls.size(); i++) {
            expect.thrown(FAILURES.get(i).call(), FAILURES.get(i).type(), calls.get(i));
        }
        expect.thrown("read(a reader of \"500\")", ParseException.class, () -> Subtitles.read(new StringReader("500")));
    }

    @Check("precise-clauses")
    void declaresExactlyTheCheckedOnes() {
        for (String name : METHODS) {
            Method method = shape.methods(Subtitles.class, name).get(0);
            List<Class<?>> declared = List.of(method.getExceptionTypes());
            for (Class<?> type : declared) {
                String start = "This clause lists " + expect.show(type);
                String place = ":\n    " + shape.describe(method);
                expect.that(!RuntimeException.class.isAssignableFrom(type), start + ", which is unchecked" + place);
                expect.that(
                        failuresOf(name).anyMatch(failure -> failure.type() == type),
                        start + ", which is not exactly what the method throws" + place);
            }
            failuresOf(name)
                    .filter(Failure::isChecked)
                    .forEach(failure -> expect.that(
                            declared.contains(failure.type()),
                            () -> failure.call() + " has always thrown " + expect.show(failure.type())
                                    + ", which is not in this clause:\n    " + shape.describe(method)));
        }
    }

    @Check("checked-tags")
    void documentsTheCheckedOnes() {
        FAILURES.stream().filter(Failure::isChecked).forEach(this::isDocumented);
    }

    @Check("unchecked-tags")
    void documentsTheUncheckedOnes() {
        boolean nullsCovered = syntax.doc(syntax.type(TYPE))
                .filter(comment -> comment.toString().contains("NullPointerException"))
                .isPresent();
        FAILURES.stream()
                .filter(failure -> !failure.isChecked())
                .filter(failure -> !(nullsCovered && failure.type() == NullPointerException.class))
                .forEach(this::isDocumented);
    }

    @Check("no-false-tags")
    void documentsNothingElse() {
        for (String name : METHODS) {
            var method = syntax.methods(TYPE, name).get(0);
            for (ThrowsTree tag : tags(method)) {
                expect.that(
                        failuresOf(name).anyMatch(failure -> names(tag, failure.type())),
                        "This method has a tag for " + tag.getExceptionName().getSignature()
                                + ", but no call of it throws exactly that:\n    " + method.quote());
            }
        }
    }

    private void isDocumented(Failure failure) {
        var method = syntax.methods(TYPE, failure.method()).get(0);
        String type = expect.show(failure.type());
        List<ThrowsTree> tags =
                tags(method).stream().filter(tag -> names(tag, failure.type())).toList();
        expect.that(
                !tags.isEmpty(),
                failure.call() + " throws " + type + ", but this method has no @throws tag for it:\n    "
                        + method.quote());
        expect.that(
                tags.stream().anyMatch(tag -> words(tag) >= 2),
                "The tag for " + type + " on this method does not say when it is thrown:\n    " + method.quote());
    }

    private List<ThrowsTree> tags(Node<MethodTree> method) {
        return syntax.doc(method).stream()
                .flatMap(comment -> comment.getBlockTags().stream())
                .filter(ThrowsTree.class::isInstance)
                .map(ThrowsTree.class::cast)
                .toList();
    }

    /** By name, so that a tag counts even before its type has been imported. */
    private static boolean names(ThrowsTree tag, Class<?> type) {
        return List.of(type.getName(), type.getSimpleName())
                .contains(tag.getExceptionName().getSignature());
    }

    private static int words(ThrowsTree tag) {
        String text = tag.getDescription().stream().map(Object::toString).collect(Collectors.joining());
        return text.strip().split("\\s+").length;
    }

    private static Stream<Failure> failuresOf(String method) {
        return FAILURES.stream().filter(failure -> failure.method().equals(method));
    }

    private record Failure(String method, Class<? extends Exception> type, String call) {
        boolean isChecked() {
            return !RuntimeException.class.isAssignableFrom(type);
        }
    }
}
