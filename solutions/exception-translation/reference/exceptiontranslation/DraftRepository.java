package exceptiontranslation;

import java.io.IOException;
import java.io.UncheckedIOException;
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
    public Optional<String> find(String id) throws DraftException {
        try {
            return Optional.of(storage.read(key(id)));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException e) {
            throw new DraftException("Could not open the draft " + id, e);
        }
    }

    /** Creates or replaces a draft. */
    public void save(String id, String text) throws DraftException {
        try {
            storage.write(key(id), text);
        } catch (IOException e) {
            throw new DraftException("Could not save the draft " + id, e);
        }
    }

    /** Returns the ids of all drafts, sorted. */
    public List<String> ids() throws DraftException {
        try (Stream<String> keys = storage.keys()) {
            return keys.filter(key -> key.startsWith(PREFIX))
                    .map(key -> key.substring(PREFIX.length()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new DraftException("Could not list the drafts", e);
        }
    }

    private static String key(String id) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("A draft's id must not be blank");
        }
        return PREFIX + id;
    }
}
