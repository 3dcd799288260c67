package unserializableparent;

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
}
