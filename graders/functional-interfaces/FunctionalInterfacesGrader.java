package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import functionalinterfaces.Trace;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;

class FunctionalInterfacesGrader extends Grader {
    private static final int SAMPLES = 10_000;

    /** A copy costs 8 bytes for each sample, and a box at least 16. */
    private static final int COPY_BUT_NO_BOX = 12;

    @Check("keeps-working")
    void answersAsBefore() {
        expect.given("trace = Trace.from([\"1.5\", \"6\", \"4.75\"], row -> Double.parseDouble(row))");
        Trace trace = Trace.from(List.of("1.5", "6", "4.75"), row -> Double.parseDouble(row));
        expect.returns("trace.count(x -> x > 4.5)", trace.count(x -> x > 4.5), 2);
        expect.returns("trace.fold(1, (a, x) -> a * 10 + x)", trace.fold(1, (a, x) -> a * 10 + x), 1214.75);
        expect.then("trace.calibrate(x -> x / 2)");
        trace.calibrate(x -> x / 2);
        expect.returns("trace.fold(0, (a, x) -> a + x)", trace.fold(0, (a, x) -> a + x), 6.125);

        expect.given("trace = Trace.from([], row -> 0.0)");
        expect.returns(
                "trace.fold(7, (a, x) -> x)", Trace.from(List.of(), row -> 0.0).fold(7, (a, x) -> x), 7.0);
    }

    @Check("takes-standard")
    void takesAStandardRuleOrALambda() throws Exception {
        Object counts = client.run("""
                Trace trace = Trace.from(List.of(1.0, 5.0, Double.NaN), row -> row);
                DoublePredicate tooHigh = sample -> sample > 4.5;
                long alarms = trace.count(tooHigh.or(Double::isNaN));
                long calm = trace.count(sample -> sample < 2);
                return List.of(alarms, calm);
                """);
        expect.is("The result", counts, List.of(2L, 1L));
    }

    @Check("no-twins")
    void usesOnlyStandardCallbacks() {
        shape.forbid(
                List.of("from", "count", "calibrate", "fold").stream()
                        .flatMap(name -> shape.methods(Trace.class, name).stream())
                        .filter(this::takesAHomeMadeType)
                        .toList(),
                "These methods take a callback whose type is not from java.util.function:");
        syntax.forbid(
                syntax.find(ClassTree.class).stream()
                        .filter(type -> type.tree().getKind() == Tree.Kind.INTERFACE)
                        .toList(),
                "These home-made interfaces are still there:");
    }

    @Check("no-boxing")
    void makesNoObjectPerSample() throws Exception {
        List<String> rows = Collections.nCopies(SAMPLES, "row");
        Trace trace = Trace.from(rows, row -> row.length() * 0.5);
        isLean("trace.count(x -> x > 4.5)", COPY_BUT_NO_BOX, () -> trace.count(x -> x > 4.5));
        isLean("trace.calibrate(x -> x + 0.25)", COPY_BUT_NO_BOX, () -> trace.calibrate(x -> x + 0.25));
        isLean("trace.fold(0, (a, x) -> a + x)", COPY_BUT_NO_BOX, () -> trace.fold(0, (a, x) -> a + x));
        isLean(
                "Trace.from(rows, row -> row.length() * 0.5)",
                Double.BYTES + COPY_BUT_NO_BOX,
                () -> Trace.from(rows, row -> row.length() * 0.5));
    }

    private boolean takesAHomeMadeType(Method method) {
        return Arrays.stream(method.getParameterTypes())
                .filter(type -> type.isInterface() && !Iterable.class.isAssignableFrom(type))
                .anyMatch(type -> !type.getPackageName().equals("java.util.function"));
    }

    private void isLean(String call, int mostPerSample, Action action) throws Exception {
        long each = memory.bytes(action) / SAMPLES;
        expect.that(
                each <= mostPerSample,
                "With " + SAMPLES + " samples, " + call + " allocates " + each
                        + " bytes for each one. A double itself takes 8.");
    }
}
