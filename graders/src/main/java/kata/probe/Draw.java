package kata.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;

/** The source of one trial's inputs. Every choice shrinks towards zero, false, the first option or the shortest. */
public final class Draw {
    private final LongUnaryOperator chooser;
    private final List<Long> choices = new ArrayList<>();

    /** The chooser is given a bound, and returns a number from zero up to and including it. */
    Draw(LongUnaryOperator chooser) {
        this.chooser = chooser;
    }

    /** A number in this inclusive range. */
    public int between(int min, int max) {
        if (min > max) {
            throw new IllegalArgumentException("the range " + min + " to " + max + " is empty");
        }
        long choice = choose((long) max - min);
        if (min >= 0 || max <= 0) {
            return (int) (min >= 0 ? min + choice : max - choice);
        }
        // 0, 1, -1, 2, -2 and so on, and then the rest of the longer side.
        long shorter = Math.min(max, -(long) min);
        if (choice <= 2 * shorter) {
            return (int) (choice % 2 == 1 ? (choice + 1) / 2 : -choice / 2);
        }
        return (int) (max > shorter ? choice - shorter : shorter - choice);
    }

    public boolean flag() {
        return choose(1) == 1;
    }

    public <T> T oneOf(List<T> options) {
        return options.get(between(0, options.size() - 1));
    }

    /** A list whose length is in this inclusive range. */
    public <T> List<T> list(int min, int max, Supplier<T> element) {
        List<T> list = new ArrayList<>();
        // A choice before each element, not one length up front, so that shrinking can drop any element.
        while (list.size() < min || (list.size() < max && choose(Math.max(1, (max - min + 1) / 2)) > 0)) {
            list.add(element.get());
        }
        return list;
    }

    /** A text of the alphabet's characters, whose length is in this inclusive range. */
    public String text(String alphabet, int min, int max) {
        List<String> letters =
                alphabet.codePoints().mapToObj(Character::toString).toList();
        return String.join("", list(min, max, () -> oneOf(letters)));
    }

    List<Long> choices() {
        return choices;
    }

    private long choose(long bound) {
        long choice = chooser.applyAsLong(bound);
        choices.add(choice);
        return choice;
    }
}
