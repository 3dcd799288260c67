package unserializableparent;

import java.io.Serializable;

/** A news story. Plug-ins extend this class. */
public class Article extends Entity implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String headline;

    public Article(String headline) {
        this.headline = headline;
    }

    public String headline() {
        return headline;
    }
}
