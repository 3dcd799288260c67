package exceptiontranslation;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** An author's unfinished posts. A blank id is refused with an {@link IllegalArgumentException}. */
public final class DraftRepository {
    private static final String PREFIX = "drafts/";

    private final Storage storage;

    public DraftRepository(Storage storage) {
        this.storage = Objects.requireNonNull(storage, "storage");
    }

    /** Returns a draft's text, or nothing if there is no such draft. */
    public Optional<String> find(String id) throws IOException {
        try {
            return Optional.of(storage.read(key(id)));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        }
    }

    /** Creates or replaces a draft. */
    public void save(String id, String text) throws IOException {
        storage.write(key(id), text);
    }

    /** Returns the ids of all drafts, sorted. */
    public List<String> ids() throws IOException {
        try (Stream<String> keys = storage.keys()) {
            return keys.filter(key -> key.startsWith(PREFIX))
                    .map(key -> key.substring(PREFIX.length()))
                    .sorted()
                    .toList();
        }
    }

    private static String key(String id) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("A draft's id must not be blank");
        }
        return PREFIX + id;
    }
}
