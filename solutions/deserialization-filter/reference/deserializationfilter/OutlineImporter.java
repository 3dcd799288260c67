package deserializationfilter;

import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

/** Opens outline files, which may come from anyone. */
public final class OutlineImporter {
    // Each level is a topic and a list deep. Object stands for the array inside an ArrayList.
    private static final ObjectInputFilter OUTLINES_ONLY = ObjectInputFilter.Config.createFilter(
            "maxdepth=64;" + Topic.class.getName() + ";java.util.ArrayList;java.lang.Object;!*");

    /**
     * Reads an outline, and closes the stream.
     *
     * @throws IOException if the file cannot be read, or is not an outline
     */
    public Topic read(InputStream file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(file)) {
            in.setObjectInputFilter(OUTLINES_ONLY);
            if (in.readObject() instanceof Topic root) {
                return root;
            }
            throw new InvalidObjectException("The file does not hold an outline");
        } catch (ClassNotFoundException e) {
            throw new IOException("The file does not hold an outline", e);
        }
    }
}
