package stringconcatenation;

import java.util.List;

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
        String sql = "INSERT INTO " + table + " VALUES";
        String beforeRow = "\n";
        for (List<String> row : rows) {
            sql += beforeRow + "(";
            String beforeValue = "";
            for (String value : row) {
                sql += beforeValue + literal(value);
                beforeValue = ", ";
            }
            sql += ")";
            beforeRow = ",\n";
        }
        return sql + ";";
    }

    private static String literal(String value) {
        if (value == null) {
            return "NULL";
        }
        String quoted = "'";
        for (char c : value.toCharArray()) {
            quoted += c == '\'' ? "''" : String.valueOf(c);
        }
        return quoted + "'";
    }
}
