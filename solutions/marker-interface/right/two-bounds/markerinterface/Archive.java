package markerinterface;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

public class Archive {
    private final List<Map.Entry<String, String>> shelf = new ArrayList<>();

    public <D extends Document & Archivable> void store(D document) {
        shelf.add(Map.entry(document.id(), document.text()));
    }

    public <D extends Document & Archivable> void storeAll(Collection<D> documents) {
        for (D document : documents) {
            store(document);
        }
    }

    public Optional<String> find(String id) {
        return shelf.stream()
                .filter(entry -> entry.getKey().equals(id))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
