package deserializationfilter;

import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;

/** Opens outline files, which may come from anyone. */
public final class OutlineImporter {
    /**
     * Reads an outline, and closes the stream.
     *
     * @throws IOException if the file cannot be read, or is not an outline
     */
    public Topic read(InputStream file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(file)) {
            if (in.readObject() instanceof Topic root) {
                return root;
            }
            throw new InvalidObjectException("The file does not hold an outline");
        } catch (ClassNotFoundException e) {
            throw new IOException("The file does not hold an outline", e);
        }
    }
}
