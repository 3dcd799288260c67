package kata.cli.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import kata.cli.system.Formats;
import kata.cli.system.Json;
import kata.cli.system.TextFiles;
import kata.cli.system.UserError;

/** The file {@code kata.json}, which says what kata a folder holds, whatever the folder is called. */
public final class Marker {
    public static final String FILE = "kata.json";
    private static final int FORMAT = 1;

    private Marker() {}

    /** The id of the kata in this very folder, if it holds one. */
    public static Optional<String> read(Path folder) {
        Path file = folder.resolve(FILE);
        return Files.isRegularFile(file) ? parse(TextFiles.read(file), file.toString()) : Optional.empty();
    }

    /** The id in a marker's text, or nothing when it is some other program's file of that name. */
    public static Optional<String> parse(String text, String where) {
        try {
            Map<String, String> fields = Json.scalars(text);
            if (fields.containsKey("kata")) {
                Formats.require(fields, FORMAT, where);
            }
            return Optional.ofNullable(fields.get("kata"));
        } catch (IOException e) {
            throw new UserError(
                    where + " is damaged. It should hold one line, with the kata's id in place of ID: "
                            + text("ID").strip(),
                    e);
        }
    }

    static String text(String id) {
        return "{\"format\": " + FORMAT + ", \"kata\": \"" + id + "\"}\n";
    }
}
