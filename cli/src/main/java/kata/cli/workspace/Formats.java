package kata.cli.workspace;

import java.io.IOException;
import java.util.Map;
import kata.cli.system.UserError;

/** Refuses stored data from a later release. */
final class Formats {
    private Formats() {}

    static void require(Map<String, String> fields, int newest, String where) throws IOException {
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
