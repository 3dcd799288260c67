package skeletalimplementation;

import java.util.List;

/** A start for an implementation of {@link Rows}, which then needs only {@code count} and {@code line}. */
public abstract class AbstractRows implements Rows {
    protected AbstractRows() {}

    @Override
    public boolean equals(Object other) {
        return other instanceof Rows rows && all(this).equals(all(rows));
    }

    @Override
    public int hashCode() {
        return all(this).hashCode();
    }

    @Override
    public String toString() {
        return all(this).toString();
    }

    private static List<String> all(Rows rows) {
        return rows.page(0, rows.count());
    }
}
