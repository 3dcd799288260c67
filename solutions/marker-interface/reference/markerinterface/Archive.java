package markerinterface;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The permanent archive. Nothing that is stored can be deleted or replaced: the first text for an id stays. */
public final class Archive {
    private final Map<String, String> texts = new HashMap<>();

    /** Stores a document of a kind that may be archived. */
    public void store(Archivable document) {
        texts.putIfAbsent(document.id(), document.text());
    }

    /** Stores each of the documents, in order. */
    public void storeAll(List<? extends Archivable> documents) {
        documents.forEach(this::store);
    }

    /** Returns the text that is stored for an id. */
    public Optional<String> find(String id) {
        return Optional.ofNullable(texts.get(id));
    }
}
