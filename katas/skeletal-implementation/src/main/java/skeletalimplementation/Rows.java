package skeletalimplementation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines of text that a list widget shows. They may change from one call to the next.
 *
 * <p>Any two {@code Rows} with the same lines in the same order are equal, whatever their classes. The hash code and
 * the text are those of a {@link List} of the lines.
 */
public abstract class Rows {
    /** Returns the number of lines. */
    public abstract int count();

    /** Returns one line, which is never null. The first has the index 0. */
    public abstract String line(int index);

    /** Returns up to {@code size} lines, from this index on. Neither number is negative. */
    public List<String> page(int first, int size) {
        return IntStream.range(first, count()).limit(size).mapToObj(this::line).toList();
    }

    /** Returns the index of the first line that contains the text, or -1. */
    public int find(String text) {
        return IntStream.range(0, count())
                .filter(index -> line(index).contains(text))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rows rows && page(0, count()).equals(rows.page(0, rows.count()));
    }

    @Override
    public int hashCode() {
        return page(0, count()).hashCode();
    }

    @Override
    public String toString() {
        return page(0, count()).toString();
    }
}
