package composedvalidators;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A check that reports errors and remembers nothing, so that it can be shared and combined freely.
 *
 * @param <T> what it checks
 */
@FunctionalInterface
public interface Rule<T> {
    /** Returns what is wrong with a value. The list is empty if nothing is. */
    List<String> check(T value);

    /** Returns a rule that reports the message unless the condition holds. */
    static <T> Rule<T> require(Predicate<? super T> condition, String message) {
        return value -> condition.test(value) ? List.of() : List.of(message);
    }

    /** Returns a rule that reports this rule's errors, and then the other's. */
    default Rule<T> and(Rule<? super T> other) {
        return value -> Stream.concat(check(value).stream(), other.check(value).stream())
                .toList();
    }

    /** Returns a rule that runs the next one only if this one finds nothing. */
    default Rule<T> then(Rule<? super T> next) {
        return value -> {
            List<String> errors = check(value);
            return errors.isEmpty() ? next.check(value) : errors;
        };
    }
}
