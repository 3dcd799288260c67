package interpreter;

import java.util.function.Predicate;

public interface Rules {
    record Closure(Predicate<Sensors> test, String text) implements Rule {
        public boolean holds(Sensors sensors) {
            return test.test(sensors);
        }
    }

    static Closure above(String sensor, int limit) {
        return new Closure(sensors -> sensors.read(sensor) > limit, sensor + " > " + limit);
    }

    static Closure below(String sensor, int limit) {
        return new Closure(sensors -> sensors.read(sensor) < limit, sensor + " < " + limit);
    }

    static Closure and(Rule a, Rule b) {
        return new Closure(s -> a.holds(s) && b.holds(s), "(%s and %s)".formatted(a.text(), b.text()));
    }

    static Closure or(Rule a, Rule b) {
        return new Closure(s -> a.holds(s) || b.holds(s), "(%s or %s)".formatted(a.text(), b.text()));
    }

    static Closure not(Rule rule) {
        return new Closure(Predicate.not(rule::holds), "not " + rule.text());
    }
}
