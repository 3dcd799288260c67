package constructoroverride;

import java.util.List;

/** The base of every export. A subclass says what the columns are; this class lays out the lines. */
public abstract class CsvExport {
    private List<String> knownColumns;
    private char separator;

    /**
     * Creates an export with this separator.
     *
     * @throws IllegalArgumentException if it is a letter or a digit
     */
    protected CsvExport(char separator) {
        this.separator = checked(separator);
    }

    /** Returns the names of the columns. That can take a database query, so each export asks at most once. */
    protected abstract List<String> columns();

    /**
     * Changes the separator of all later lines, the header included.
     *
     * @throws IllegalArgumentException if it is a letter or a digit
     */
    public void setSeparator(char separator) {
        this.separator = checked(separator);
    }

    /** Returns the first line of the file. */
    public final String header() {
        return row(knownColumns());
    }

    /**
     * Returns the line for these values.
     *
     * @throws IllegalArgumentException unless there is one value for each column
     */
    public final String row(List<String> values) {
        List<String> columns = knownColumns();
        if (values.size() != columns.size()) {
            throw new IllegalArgumentException(values + " does not fit " + columns);
        }
        return String.join(String.valueOf(separator), values);
    }

    /** Asks on first use, since a subclass cannot answer until its own constructor has run. */
    private List<String> knownColumns() {
        if (knownColumns == null) {
            knownColumns = List.copyOf(columns());
        }
        return knownColumns;
    }

    private static char checked(char separator) {
        if (Character.isLetterOrDigit(separator)) {
            throw new IllegalArgumentException("Cannot separate values with " + separator);
        }
        return separator;
    }
}
