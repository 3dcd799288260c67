package interfacetypes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Separates the fields that a form has from those that somebody added to the request. Never changes an argument. */
public final class FormFilter {
    private final List<String> fields;

    /** Creates a filter for a form with these fields, from top to bottom. Later changes to the list have no effect. */
    public FormFilter(List<String> fields) {
        this.fields = List.copyOf(fields);
    }

    /** Returns the submitted values that belong to the form. Iterating over them follows the form, top to bottom. */
    public Map<String, String> accepted(Map<String, String> submitted) {
        Map<String, String> accepted = new LinkedHashMap<>(); // Keeps the order that is promised above.
        for (String field : fields) {
            if (submitted.containsKey(field)) {
                accepted.put(field, submitted.get(field));
            }
        }
        return accepted;
    }

    /** Returns the submitted names that the form does not have, in alphabetical order. */
    public SortedSet<String> rejected(Map<String, String> submitted) {
        SortedSet<String> rejected = new TreeSet<>(submitted.keySet());
        fields.forEach(rejected::remove);
        return rejected;
    }
}
