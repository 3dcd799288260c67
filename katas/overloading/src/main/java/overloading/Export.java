package overloading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes records as lines of CSV. A value becomes a cell like this:
 *
 * <ul>
 *   <li>a {@code String} is put in quotes, and each quote inside it is doubled;
 *   <li>a {@code Boolean} is {@code yes} or {@code no};
 *   <li>a {@code BigDecimal} is written without an exponent;
 *   <li>a {@code Collection} is the cells of its elements, with {@code |} between them;
 *   <li>{@code null} is an empty cell, and anything else is its {@code toString()}.
 * </ul>
 */
public final class Export {
    private final List<Integer> columns;

    /** Creates an export of the fields with these distinct ids, in this order. */
    public Export(List<Integer> fieldIds) {
        columns = new ArrayList<>(fieldIds);
    }

    /** Leaves out the field with this id from now on. Does nothing if it is not being exported. */
    public void hide(int id) {
        if (columns.contains(id)) {
            columns.remove(id);
        }
    }

    /** Returns the cells of a record, given by field id, with commas between them. A missing field counts as null. */
    public String line(Map<Integer, ?> values) {
        StringJoiner line = new StringJoiner(",");
        for (int id : columns) {
            line.add(cell(values.get(id)));
        }
        return line.toString();
    }

    public static String cell(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    public static String cell(Boolean flag) {
        return flag ? "yes" : "no";
    }

    public static String cell(BigDecimal amount) {
        return amount.toPlainString();
    }

    public static String cell(Collection<?> elements) {
        return elements.stream().map(Export::cell).collect(Collectors.joining("|"));
    }

    public static String cell(Object value) {
        return value == null ? "" : value.toString();
    }
}
