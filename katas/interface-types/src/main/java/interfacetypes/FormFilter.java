package interfacetypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.TreeSet;

/** Separates the fields that a form has from those that somebody added to the request. Never changes an argument. */
public final class FormFilter {
    private final ArrayList<String> fields;

    /** Creates a filter for a form with these fields, from top to bottom. Later changes to the list have no effect. */
    public FormFilter(ArrayList<String> fields) {
        this.fields = new ArrayList<>(fields);
    }

    /** Returns the submitted values that belong to the form. Iterating over them follows the form, top to bottom. */
    public LinkedHashMap<String, String> accepted(HashMap<String, String> submitted) {
        LinkedHashMap<String, String> accepted = new LinkedHashMap<>();
        for (String field : fields) {
            if (submitted.containsKey(field)) {
                accepted.put(field, submitted.get(field));
            }
        }
        return accepted;
    }

    /** Returns the submitted names that the form does not have, in alphabetical order. */
    public TreeSet<String> rejected(HashMap<String, String> submitted) {
        TreeSet<String> rejected = new TreeSet<>(submitted.keySet());
        fields.forEach(rejected::remove);
        return rejected;
    }
}
