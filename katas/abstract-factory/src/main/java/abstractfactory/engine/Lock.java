package abstractfactory.engine;

/** What keeps a room shut. */
public interface Lock {
    /** Returns whether the key is of this lock's theme, and was cut to its code. */
    boolean opensWith(Key key);
}
