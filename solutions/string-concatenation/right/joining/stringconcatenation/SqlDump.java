package stringconcatenation;

import java.util.List;
import java.util.stream.Collectors;

/** Writes tables out as standard SQL. */
public final class SqlDump {
    private SqlDump() {}

    /**
     * Returns one statement that inserts all the rows. A quote inside a value is doubled, and null becomes NULL.
     *
     * <pre>
     * INSERT INTO products VALUES
     * ('1', 'Baker''s twine'),
     * ('2', NULL);</pre>
     *
     * @throws IllegalArgumentException if there are no rows
     */
    public static String insert(String table, List<List<String>> rows) {
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("No rows for " + table);
        }
        return rows.stream()
                .map(row -> String.format(
                        "(%s)",
                        String.join(", ", row.stream().map(SqlDump::literal).toList())))
                .collect(Collectors.joining(",\n", "INSERT INTO " + table + " VALUES\n", ";"));
    }

    private static String literal(String value) {
        if (value == null) {
            return "NULL";
        }
        StringBuffer quoted = new StringBuffer("'");
        for (char c : value.toCharArray()) {
            quoted.append(c == '\'' ? "''" : "" + c);
        }
        return quoted + "'";
    }
}
