package abstractfactory.engine;

/** Something that a player carries. */
public interface Key {
    /** Returns what the inventory shows. */
    String label();
}
