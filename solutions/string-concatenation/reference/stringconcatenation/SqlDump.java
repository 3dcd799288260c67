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
        StringBuilder sql = new StringBuilder("INSERT INTO " + table + " VALUES");
        String beforeRow = "\n";
        for (List<String> row : rows) {
            sql.append(beforeRow).append('(');
            String beforeValue = "";
            for (String value : row) {
                sql.append(beforeValue).append(literal(value));
                beforeValue = ", ";
            }
            sql.append(')');
            beforeRow = ",\n";
        }
        return sql.append(';').toString();
    }

    private static String literal(String value) {
        return value == null ? "NULL" : "'" + value.replace("'", "''") + "'";
    }
}
