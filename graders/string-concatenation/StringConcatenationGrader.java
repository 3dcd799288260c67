package grader;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;
import stringconcatenation.SqlDump;

class StringConcatenationGrader extends Grader {
    private int dumps;

    @Check("same-text")
    void writesTheSameStatement() throws Exception {
        List<String> values = Arrays.asList("a", "it's", null, "", "''", "NULL", "5%, \\ (é);\n");
        property.holds(80, draw -> {
            int columns = draw.between(1, 3);
            String table = draw.oneOf(List.of("t", "orders"));
            List<List<String>> rows = draw.list(1, 3, () -> draw.list(columns, columns, () -> draw.oneOf(values)));
            expect.given("rows = " + expect.show(rows));
            expect.returns("insert(\"" + table + "\", rows)", SqlDump.insert(table, rows), statement(table, rows));
        });
        expect.thrown("insert(\"t\", List.of())", IllegalArgumentException.class, () -> SqlDump.insert("t", List.of()));
    }

    @Check("many-rows")
    void growsInStepWithTheValues() throws Exception {
        growsInStep(
                "%d rows",
                100,
                size -> IntStream.range(0, size)
                        .mapToObj(row -> List.of("order-" + (100_000 + row)))
                        .toList());
        growsInStep("one row of %d columns", 150, size -> List.of(Collections.nCopies(size, "twelve-chars")));
    }

    @Check("long-value")
    void growsInStepWithALongValue() throws Exception {
        growsInStep("one value of %d characters", 500, size -> List.of(List.of("it's ".repeat(size / 5))));
    }

    private void growsInStep(String input, int size, IntFunction<List<List<String>>> rowsOf) throws Exception {
        List<List<String>> few = rowsOf.apply(size);
        List<List<String>> many = rowsOf.apply(8 * size);
        expect.that(
                statement("t", many).equals(SqlDump.insert("t", many)),
                "The statement for " + input.formatted(8 * size) + " is not the documented one.");
        // A new table each time, so that no answer can be remembered.
        long small = memory.bytes(() -> SqlDump.insert("t" + dumps++, few));
        long large = memory.bytes(() -> SqlDump.insert("t" + dumps++, many));
        expect.that(
                large <= 20 * small,
                () -> String.format(
                        Locale.ROOT,
                        "One call of insert allocated\n    %,d bytes for %s\n    %,d bytes for %s\n"
                                + "That is %d times the memory for 8 times the input. At most 20 times is allowed.",
                        small,
                        input.formatted(size),
                        large,
                        input.formatted(8 * size),
                        (large + small - 1) / small));
    }

    private static String statement(String table, List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(value -> value == null ? "NULL" : "'" + value.replace("'", "''") + "'")
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(",\n", "INSERT INTO " + table + " VALUES\n", ";"));
    }
}
