package kata.cli.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Reads the small JSON files that carry a format number, and refuses those from a later release. */
public final class Formats {
    private Formats() {}

    /**
     * The fields of such a file.
     *
     * @param remedy what to do when it is damaged
     */
    public static Map<String, String> read(Path file, int newest, String remedy) {
        try {
            Map<String, String> fields = Json.scalars(TextFiles.read(file));
            require(fields, newest, file.toString());
            return fields;
        } catch (IOException e) {
            throw new UserError(file + " is damaged. " + remedy, e);
        }
    }

    public static void require(Map<String, String> fields, int newest, String where) throws IOException {
        try {
            int format = Integer.parseInt(fields.getOrDefault("format", ""));
            if (format > newest) {
                throw new UserError(where + " is in format " + format + ", and this kata reads up to format " + newest
                        + ". Upgrade kata; nothing was changed.");
            }
        } catch (NumberFormatException e) {
            throw new IOException("it has no format number", e);
        }
    }
}
