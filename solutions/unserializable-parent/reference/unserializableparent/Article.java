package unserializableparent;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/** A news story. Plug-ins extend this class. */
public class Article extends Entity implements Serializable {
    private static final long serialVersionUID = 2L;

    private final String headline;

    public Article(String headline) {
        this.headline = headline;
    }

    public String headline() {
        return headline;
    }

    /**
     * Saves this article, with the state that it inherits.
     *
     * @serialData the id, a {@code String} or null, and then the revision, a {@code long}
     */
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeObject(id());
        out.writeLong(revision());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        restore((String) in.readObject(), in.readLong());
    }
}
