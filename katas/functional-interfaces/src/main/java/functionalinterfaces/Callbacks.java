package functionalinterfaces;

/** The kinds of callback that a {@link Trace} takes. */
public final class Callbacks {
    private Callbacks() {}

    /** Reads a value from a row. */
    public interface Reader<R, V> {
        V read(R row);
    }

    /** Says yes or no to a value. */
    public interface Rule<V> {
        boolean matches(V value);
    }

    /** Turns a value into a better one. */
    public interface Correction<V> {
        V correct(V value);
    }

    /** Makes one value of two. */
    public interface Combiner<V> {
        V combine(V soFar, V next);
    }
}
