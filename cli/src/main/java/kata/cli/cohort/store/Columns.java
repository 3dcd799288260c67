package kata.cli.cohort.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import kata.cli.system.Json;
import kata.cli.system.UserError;

/** The forms in which lists and maps go into a column. */
final class Columns {
    private Columns() {}

    static String json(Map<String, String> texts) {
        return Json.object(json -> Json.fields(json, texts));
    }

    static Map<String, String> texts(String json) {
        try {
            return Json.scalars(json);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    static List<String> words(String column) {
        return column.isEmpty() ? List.of() : List.of(column.split(" ", -1));
    }

    static UserError damaged(IOException cause) {
        return new UserError("The cohort database holds damaged JSON. Restore it from a backup.", cause);
    }
}
