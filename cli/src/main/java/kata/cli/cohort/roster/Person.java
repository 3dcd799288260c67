package kata.cli.cohort.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One line of a roster.
 *
 * @param fields by the name of a {@link Column}
 */
public record Person(Map<String, String> fields) {
    /** The value in a column, or an empty string. */
    public String get(Column column) {
        return fields.getOrDefault(column.name(), "");
    }

    /** As the roster has it, so perhaps "Last, First"; empty when it has none. */
    public String name() {
        return get(Column.NAME).isEmpty()
                ? (get(Column.FIRST_NAME) + " " + get(Column.LAST_NAME)).strip()
                : get(Column.NAME);
    }

    /** What a learner is called when only the roster knows them. */
    public String id() {
        return Stream.concat(identifiers().stream(), Stream.of(name()))
                .findFirst()
                .orElse("");
    }

    /** The values that stand for this person alone, the likeliest as a learner's id first. */
    public List<String> identifiers() {
        return Arrays.stream(Column.values())
                .filter(Column::identifies)
                .map(this::get)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** The name, and also "First Last" for one that is written "Last, First". */
    List<String> names() {
        String[] parts = name().split(",", -1);
        if (name().isEmpty()) {
            return List.of();
        }
        return parts.length == 2 ? List.of(name(), parts[1].strip() + " " + parts[0].strip()) : List.of(name());
    }
}
