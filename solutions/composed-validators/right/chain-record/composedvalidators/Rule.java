package composedvalidators;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

public interface Rule<T> {
    List<String> check(T value);

    static <T> Rule<T> require(Predicate<T> condition, String message) {
        return value -> new ArrayList<>(condition.test(value) ? List.of() : List.of(message));
    }

    default Rule<T> and(Rule<T> other) {
        return new Chain<>(List.of(this, other), false);
    }

    default Rule<T> then(Rule<T> other) {
        return new Chain<>(List.of(this, other), true);
    }
}
