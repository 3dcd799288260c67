package composedvalidators;

import java.util.ArrayList;
import java.util.List;

record Chain<T>(List<Rule<T>> rules, boolean stops) implements Rule<T> {
    @Override
    public List<String> check(T value) {
        List<String> errors = new ArrayList<>();
        for (Rule<T> rule : rules) {
            if (!stops || errors.isEmpty()) {
                errors.addAll(rule.check(value));
            }
        }
        return errors;
    }
}
