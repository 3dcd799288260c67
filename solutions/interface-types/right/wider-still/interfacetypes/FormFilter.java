package interfacetypes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

public final class FormFilter {
    private final Set<String> fields = new LinkedHashSet<>();

    public FormFilter(Iterable<String> fields) {
        fields.forEach(this.fields::add);
    }

    public Map<String, String> accepted(Map<String, ? extends String> submitted) {
        var accepted = new LinkedHashMap<String, String>();
        fields.stream().filter(submitted::containsKey).forEach(field -> accepted.put(field, submitted.get(field)));
        return Collections.unmodifiableMap(accepted);
    }

    public NavigableSet<String> rejected(Map<String, ?> submitted) {
        return submitted.keySet().stream()
                .filter(name -> !fields.contains(name))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
