package kata.cli.cohort.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kata.cli.system.TextFiles;
import kata.cli.system.UserError;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A roster, read from a table with a header somewhere near its top, or from a plain list of names.
 *
 * @param notices the rows that were passed over, and why
 */
public record RosterFile(List<Person> people, List<String> notices) {
    private static final int HEADER_WITHIN_ROWS = 10;

    public static RosterFile read(Path file) {
        String text = TextFiles.read(file);
        String name = String.valueOf(file.getFileName());
        if (text.startsWith("PK\u0003\u0004") || text.contains("\u0000\u0000")) {
            throw new UserError(name + " is a workbook or another binary file. Save it as CSV, and try again.");
        }
        Optional<Table> table = ",;\t|"
                .chars()
                .mapToObj(delimiter -> Table.find(rows(text, (char) delimiter)))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt(found -> found.columns().size()));
        RosterFile roster = table.isPresent() ? fromTable(table.get(), name) : fromNames(text, name);
        if (roster.people().isEmpty()) {
            throw new UserError(
                    name + " lists no learners. It needs a header such as username,name,email and a row for each.");
        }
        if (TextFiles.isLegacy(file)) {
            roster.notices()
                    .add(
                            name
                                    + " is not UTF-8, and was read as Windows-1252. If names look wrong, save it as CSV UTF-8.");
        }
        return roster;
    }

    private static RosterFile fromTable(Table table, String file) {
        List<Person> people = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        Map<String, Row> firstWith = new HashMap<>();
        for (Row row : table.body()) {
            Map<String, String> fields = new TreeMap<>();
            table.columns().forEach((column, index) -> fields.put(column.name(), row.cell(index)));
            fields.values().removeIf(String::isEmpty);
            Person person = new Person(fields);
            Optional<String> notALearner = whyNotALearner(person, row, table);
            if (notALearner.isPresent()) {
                notices.add("Passed over row " + row.number() + " of " + file + ": " + notALearner.get() + ".");
            } else if (people.contains(person)) {
                notices.add("Row " + row.number() + " of " + file + " repeats an earlier one, and counts once: "
                        + person.id() + ".");
            } else {
                requireOwnIdentifiers(person, row, firstWith, file);
                people.add(person);
            }
        }
        return new RosterFile(people, notices);
    }

    private static Optional<String> whyNotALearner(Person person, Row row, Table table) {
        String role = person.get(Column.ROLE).toLowerCase(Locale.ROOT);
        boolean hasIdentifierColumn = table.columns().keySet().stream().anyMatch(Column::identifies);
        if (row.cells().equals(table.header().cells())) {
            return Optional.of("it repeats the header");
        }
        if (person.name().matches("(?i)points possible|student, test|test student")) {
            return Optional.of("\"" + person.name() + "\" is not a learner");
        }
        if (role.matches("teacher|instructor|ta|hta|staff|admin|observer|designer|manager|.*teach.*")) {
            return Optional.of(person.id() + " has the role " + role);
        }
        long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
        if (hasIdentifierColumn && filled <= 2 && row.cell(0).matches("(?i)(grand )?totals?\\b.*|#.*")) {
            return Optional.of("it is a total or a comment");
        }
        return person.id().codePoints().noneMatch(Character::isLetterOrDigit)
                ? Optional.of("it names nobody")
                : Optional.empty();
    }

    private static void requireOwnIdentifiers(Person person, Row row, Map<String, Row> firstWith, String file) {
        for (String identifier : person.identifiers()) {
            Row earlier = firstWith.putIfAbsent(Matching.exact(identifier), row);
            if (earlier != null && earlier.number() != row.number()) {
                throw new UserError("Rows " + earlier.number() + " and " + row.number() + " of " + file
                        + " are duplicates: both have " + identifier
                        + ", but they differ otherwise. Keep one, or correct the other.");
            }
        }
    }

    private static RosterFile fromNames(String text, String file) {
        List<Person> people = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        for (String line : text.lines()
                .map(RosterFile::clean)
                .filter(line -> !line.matches("[,;\\s]*|#.*"))
                .toList()) {
            String name = clean(line.replaceAll("[,;]+$", "").replaceAll("^\"(.*)\"$", "$1"));
            if (name.matches(".*([;\t|]|,.*,|,.*@).*|[^\"]*\"[^\"]*")) {
                throw new UserError(file
                        + " has columns, but no header that kata knows, or an unclosed quote. Add a first row such as"
                        + " username,name,email. The line at fault: " + line);
            }
            Person person =
                    new Person(Map.of(name.matches("\\S+@\\S+") ? Column.EMAIL.name() : Column.NAME.name(), name));
            if (people.contains(person)) {
                notices.add(file + " lists " + name
                        + " twice, which counts once. If they are two people, add an id column.");
            } else {
                people.add(person);
            }
        }
        return new RosterFile(people, notices);
    }

    /** The rows that are not empty, or none when the text does not parse with this delimiter. */
    private static List<Row> rows(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(RosterFile::clean).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(record.getRecordNumber(), cells));
                }
            }
            return rows;
        } catch (IOException | UncheckedIOException otherDelimiter) {
            return List.of();
        }
    }

    private static String clean(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replaceAll("[\\u0000\\u200B\\uFEFF\\u001A]", "")
                .replaceAll("[\\p{Zs}\\n]+", " ")
                .strip();
    }

    private record Row(long number, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    private record Table(Row header, Map<Column, Integer> columns, List<Row> body) {
        /** The header is the row near the top that names the most columns; any above it are a title. */
        static Optional<Table> find(List<Row> rows) {
            Table best = null;
            for (int i = 0; i < Math.min(HEADER_WITHIN_ROWS, rows.size()); i++) {
                Map<Column, Integer> columns = new TreeMap<>();
                for (int cell = rows.get(i).cells().size() - 1; cell >= 0; cell--) {
                    int index = cell;
                    Column.of(rows.get(i).cell(cell)).ifPresent(column -> columns.put(column, index));
                }
                boolean namesPeople =
                        columns.keySet().stream().anyMatch(column -> column != Column.SECTION && column != Column.ROLE);
                // In a list of names, "Doe, Student" is not a header.
                boolean isAName = i > 0 && rows.get(i).cells().size() == 2 && !columns.containsValue(0);
                if (namesPeople
                        && !isAName
                        && (best == null || columns.size() > best.columns().size())) {
                    best = new Table(rows.get(i), columns, rows.subList(i + 1, rows.size()));
                }
            }
            return Optional.ofNullable(best);
        }
    }
}
