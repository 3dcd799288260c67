package skeletalimplementation;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines of text that a list widget shows. They may change from one call to the next.
 *
 * <p>Any two {@code Rows} with the same lines in the same order are equal, whatever their classes. The hash code and
 * the text are those of a {@link List} of the lines. Extend {@link AbstractRows} to get those three methods, or write
 * them yourself.
 */
public interface Rows {
    /** Returns the number of lines. */
    int count();

    /** Returns one line, which is never null. The first has the index 0. */
    String line(int index);

    /** Returns up to {@code size} lines, from this index on. Neither number is negative. */
    default List<String> page(int first, int size) {
        return IntStream.range(first, count()).limit(size).mapToObj(this::line).toList();
    }

    /** Returns the index of the first line that contains the text, or -1. */
    default int find(String text) {
        return IntStream.range(0, count())
                .filter(index -> line(index).contains(text))
                .findFirst()
                .orElse(-1);
    }
}
