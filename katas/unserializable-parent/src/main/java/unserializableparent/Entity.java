package unserializableparent;

/** The database library's parent class for all that it stores. */
public abstract class Entity {
    private String id;
    private long revision;

    /** Creates an entity that has never been stored: it has no id, and revision 0. */
    protected Entity() {}

    /** Returns the key in the database, or {@code null} if there is none yet. */
    public final String id() {
        return id;
    }

    /** Returns how often this has been stored. */
    public final long revision() {
        return revision;
    }

    /** Notes that this has been stored, once more, under this key. */
    public final void stored(String id) {
        this.id = id;
        revision++;
    }

    /** Puts back a state that was recorded earlier. */
    protected final void restore(String id, long revision) {
        this.id = id;
        this.revision = revision;
    }
}
