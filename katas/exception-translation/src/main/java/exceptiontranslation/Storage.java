package exceptiontranslation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;

/** Keeps texts under keys. An {@link IOException} from any method means that the storage has failed. */
public interface Storage {
    /**
     * Returns the text under a key.
     *
     * @throws NoSuchFileException if there is none; this one is not a failure
     */
    String read(String key) throws IOException;

    /** Stores a text, in place of any other under that key. */
    void write(String key, String text) throws IOException;

    /**
     * Returns all keys, as a stream that must be closed. They are fetched as the stream is read, and a failure at that
     * stage is thrown as an {@link UncheckedIOException}.
     */
    Stream<String> keys() throws IOException;
}
