package kata.cli.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.cli.system.NearMiss;
import kata.cli.system.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a TOML file, whose every complaint names the file, the line and the key. */
final class Section {
    private final Path file;
    private final TomlTable table;
    private final int line;

    private Section(Path file, TomlTable table, int line) {
        this.file = file;
        this.table = table;
        this.line = line;
    }

    static Section parse(Path file) throws PackError {
        if (!Files.isRegularFile(file)) {
            throw new PackError(file, 0, "This file is missing. Create it; kata pack new writes an example.");
        }
        String text = TextFiles.read(file);
        TomlParseResult result = Toml.parse(text);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            int line = error.position().line();
            throw new PackError(
                    file,
                    line,
                    "This is not valid TOML: " + error.getMessage() + "\n    "
                            + text.lines()
                                    .skip(line - 1L)
                                    .findFirst()
                                    .orElse("")
                                    .strip());
        }
        return new Section(file, result, 1);
    }

    /** Refuses any other key, so that a misspelt one is not passed over. */
    Section allowing(String... keys) throws PackError {
        for (String key : table.keySet()) {
            if (!List.of(keys).contains(key)) {
                String near = NearMiss.suggest(key, List.of(keys));
                throw error(
                        key,
                        "is not a known key."
                                + (near.isEmpty() ? " The keys here are: " + String.join(", ", keys) + "." : near));
            }
        }
        return this;
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    /** A text that is not blank, on one line. */
    String sentence(String key) throws PackError {
        String text = text(key).strip().replaceAll("\\s+", " ");
        if (text.isEmpty()) {
            throw error(key, "is empty. Fill it in.");
        }
        return text;
    }

    String text(String key) throws PackError {
        return required(key, String.class, "text in quotes");
    }

    /** A name that is safe as a folder, in a URL and on a command line. */
    String name(String key) throws PackError {
        String name = text(key);
        if (!PackFolder.isName(name)) {
            throw error(key, "must be " + PackFolder.NAME_RULE + ", but is \"" + name + "\".");
        }
        return name;
    }

    String oneOf(String key, List<String> options) throws PackError {
        String value = text(key);
        if (!options.contains(value)) {
            throw error(
                    key,
                    "is \"" + value + "\", but must be one of: " + String.join(", ", options) + "."
                            + NearMiss.suggest(value, options));
        }
        return value;
    }

    int number(String key, int min, int max) throws PackError {
        long value = required(key, Long.class, "a whole number, without quotes");
        if (value < min || value > max) {
            throw error(key, "is " + value + ", but must be from " + min + " to " + max + ".");
        }
        return (int) value;
    }

    boolean flag(String key) throws PackError {
        return has(key) && required(key, Boolean.class, "true or false, without quotes");
    }

    List<String> texts(String key) throws PackError {
        List<String> texts = new ArrayList<>();
        for (Object value : has(key)
                ? required(key, TomlArray.class, "a list, as in [\"a\", \"b\"]").toList()
                : List.of()) {
            if (!(value instanceof String text) || text.isBlank()) {
                throw error(key, "must list only texts in quotes, none of them empty.");
            }
            texts.add(text.strip());
        }
        return List.copyOf(texts);
    }

    Optional<Section> section(String key) throws PackError {
        return has(key)
                ? Optional.of(
                        new Section(file, required(key, TomlTable.class, "a table, headed [" + key + "]"), lineOf(key)))
                : Optional.empty();
    }

    List<Section> sections(String key) throws PackError {
        List<Section> sections = new ArrayList<>();
        if (has(key)) {
            TomlArray array = required(key, TomlArray.class, "tables, each headed [[" + key + "]]");
            for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable element)) {
                    throw error(key, "must be tables, each headed [[" + key + "]].");
                }
                sections.add(new Section(file, element, array.inputPositionOf(i).line()));
            }
        }
        return sections;
    }

    int line() {
        return line;
    }

    PackError error(String key, String complaint) {
        return new PackError(file, lineOf(key), "'" + key + "' " + complaint);
    }

    private <T> T required(String key, Class<T> type, String form) throws PackError {
        Object value = table.get(List.of(key));
        if (!type.isInstance(value)) {
            throw error(key, value == null ? "is missing. Add it, as " + form + "." : "must be " + form + ".");
        }
        return type.cast(value);
    }

    private int lineOf(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }
}
