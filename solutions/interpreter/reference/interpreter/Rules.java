package interpreter;

/** The language of spraying rules. Rules are evaluated from left to right, and no further than needed. */
public final class Rules {
    private Rules() {}

    public static Rule above(String sensor, int limit) {
        return new Above(sensor, limit);
    }

    public static Rule below(String sensor, int limit) {
        return new Below(sensor, limit);
    }

    public static Rule and(Rule left, Rule right) {
        return new And(left, right);
    }

    public static Rule or(Rule left, Rule right) {
        return new Or(left, right);
    }

    public static Rule not(Rule rule) {
        return new Not(rule);
    }

    private record Above(String sensor, int limit) implements Rule {
        @Override
        public boolean holds(Sensors sensors) {
            return sensors.read(sensor) > limit;
        }

        @Override
        public String text() {
            return sensor + " > " + limit;
        }
    }

    private record Below(String sensor, int limit) implements Rule {
        @Override
        public boolean holds(Sensors sensors) {
            return sensors.read(sensor) < limit;
        }

        @Override
        public String text() {
            return sensor + " < " + limit;
        }
    }

    private record And(Rule left, Rule right) implements Rule {
        @Override
        public boolean holds(Sensors sensors) {
            return left.holds(sensors) && right.holds(sensors);
        }

        @Override
        public String text() {
            return "(" + left.text() + " and " + right.text() + ")";
        }
    }

    private record Or(Rule left, Rule right) implements Rule {
        @Override
        public boolean holds(Sensors sensors) {
            return left.holds(sensors) || right.holds(sensors);
        }

        @Override
        public String text() {
            return "(" + left.text() + " or " + right.text() + ")";
        }
    }

    private record Not(Rule rule) implements Rule {
        @Override
        public boolean holds(Sensors sensors) {
            return !rule.holds(sensors);
        }

        @Override
        public String text() {
            return "not " + rule.text();
        }
    }
}
