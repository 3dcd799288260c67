package grader;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import overloading.Export;

class OverloadingGrader extends Grader {
    private record Example(String code, Object value, String cell) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example("true", true, "yes"),
            new Example("false", false, "no"),
            new Example("\"Nuts, Bolts\"", "Nuts, Bolts", "\"Nuts, Bolts\""),
            new Example("\"6\\\" nails\"", "6\" nails", "\"6\"\" nails\""),
            new Example("new BigDecimal(\"1E+3\")", new BigDecimal("1E+3"), "1000"),
            new Example("42", 42, "42"),
            new Example("null", null, ""),
            new Example("List.of(true, 7)", List.of(true, 7), "yes|7"),
            new Example("Set.of(\"a\")", Set.of("a"), "\"a\""),
            new Example("new ArrayDeque<>(List.of(false))", new ArrayDeque<>(List.of(false)), "no"),
            new Example("List.of(1, List.of(false, 2))", List.of(1, List.of(false, 2)), "1|no|2"));

    @Check("formats")
    void keepsEachFormat() {
        expect.returns("cell(\"6\\\" nails\")", Export.cell("6\" nails"), "\"6\"\" nails\"");
        expect.returns("cell(\"\")", Export.cell(""), "\"\"");
        expect.returns("cell(true)", Export.cell(true), "yes");
        expect.returns("cell(false)", Export.cell(false), "no");
        expect.returns("cell(new BigDecimal(\"2.50E-7\"))", Export.cell(new BigDecimal("2.50E-7")), "0.000000250");
        expect.returns("cell(List.of(1, 2))", Export.cell(List.of(1, 2)), "1|2");
        expect.returns("cell(42)", Export.cell(42), "42");
    }

    @Check("lines")
    void formatsEachValueOfALine() {
        for (Example example : EXAMPLES) {
            expect.given("export = new Export(List.of(5, 3, 8))", "values = {3=" + example.code() + ", 5=1}");
            Map<Integer, Object> values = new HashMap<>();
            values.put(3, example.value());
            values.put(5, 1);
            String line = new Export(new ArrayList<>(List.of(5, 3, 8))).line(values);
            expect.returns("export.line(values)", line, "1," + example.cell() + ",");
        }
    }

    @Check("same-answer")
    void givesOneAnswerThroughEveryOverload() throws Exception {
        for (Example example : EXAMPLES) {
            expect.given("Object value = " + example.code());
            expect.returns("Export.cell(value)", Export.cell(example.value()), example.cell());
            for (Method overload : shape.methods(Export.class, "cell")) {
                if (takes(overload, example.value())) {
                    expect.given(overload.getParameterTypes()[0].getSimpleName() + " value = " + example.code());
                    expect.returns("Export.cell(value)", call(overload, example.value()), example.cell());
                }
            }
        }
    }

    @Check("hides")
    void hidesTheColumnWithThatId() {
        List<Integer> ids = List.of(2, 0, 1, 4070, 9);
        Map<Integer, Object> values = ids.stream().collect(Collectors.toMap(id -> id, id -> id));
        for (int hidden : new int[] {2, 0, 1, 9, 4070, 3, -1}) {
            expect.given("export = new Export(List.of(2, 0, 1, 4070, 9))", "values = each field holds its own id");
            Export export = new Export(new ArrayList<>(ids));
            String rest =
                    ids.stream().filter(id -> id != hidden).map(String::valueOf).collect(Collectors.joining(","));
            for (int time = 0; time < 2; time++) {
                expect.then("export.hide(" + hidden + ")");
                export.hide(hidden);
                expect.returns("export.line(values)", export.line(values), rest);
            }
        }
    }

    private static boolean takes(Method overload, Object value) {
        Class<?>[] types = overload.getParameterTypes();
        return types.length == 1 && (value == null ? !types[0].isPrimitive() : types[0].isInstance(value));
    }

    private Object call(Method overload, Object value) throws IllegalAccessException {
        try {
            return overload.invoke(null, new Object[] {value});
        } catch (InvocationTargetException e) {
            throw new Evidence("Export.cell(value) threw " + expect.describe(e.getCause()));
        }
    }
}
