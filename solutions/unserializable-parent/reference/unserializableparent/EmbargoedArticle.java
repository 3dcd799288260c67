package unserializableparent;

import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.time.Instant;

/** A story that must stay on this server until its release. */
public final class EmbargoedArticle extends Article {
    private static final long serialVersionUID = 1L;

    private final Instant release;

    public EmbargoedArticle(String headline, Instant release) {
        super(headline);
        this.release = release;
    }

    public Instant release() {
        return release;
    }

    // Not writeObject, which would run only after Article's fields had been written.
    @Serial
    private Object writeReplace() throws NotSerializableException {
        throw new NotSerializableException(EmbargoedArticle.class.getName());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws NotSerializableException {
        throw new NotSerializableException(EmbargoedArticle.class.getName());
    }
}
