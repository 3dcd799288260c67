package skeletalimplementation;

import java.util.stream.IntStream;

public abstract class AbstractRows implements Rows {
    public final boolean equals(Object other) {
        if (!(other instanceof Rows that) || that.count() != count()) {
            return false;
        }
        return IntStream.range(0, count()).allMatch(i -> line(i).equals(that.line(i)));
    }

    public final int hashCode() {
        int hash = 1;
        for (int i = 0; i < count(); i++) {
            hash = 31 * hash + line(i).hashCode();
        }
        return hash;
    }

    public String toString() {
        return "[" + String.join(", ", page(0, count())) + "]";
    }
}
