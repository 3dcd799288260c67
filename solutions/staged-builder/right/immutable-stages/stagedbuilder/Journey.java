package stagedbuilder;

import java.time.LocalTime;
import java.util.Objects;

public final class Journey {
    private final String query;

    private Journey(String query) {
        this.query = query;
    }

    public static Start builder() {
        return from -> to -> new When(Objects.requireNonNull(from) + ">" + Objects.requireNonNull(to));
    }

    public String query() {
        return query;
    }

    public interface Start {
        End from(String stop);
    }

    public interface End {
        When to(String stop);
    }

    public static final class When {
        private final String route;

        private When(String route) {
            this.route = route;
        }

        public Options departAt(LocalTime time) {
            return new Options(route + " depart " + time.toString(), 3, false);
        }

        public Options arriveBy(LocalTime time) {
            return new Options(route + " arrive " + time.toString(), 3, false);
        }
    }

    public static final class Options {
        private final String head;
        private final int changes;
        private final boolean level;

        private Options(String head, int changes, boolean level) {
            this.head = head;
            this.changes = changes;
            this.level = level;
        }

        public Options maxChanges(int most) {
            return new Options(head, most, level);
        }

        public Options stepFree() {
            return new Options(head, changes, true);
        }

        public Journey build() {
            if (changes < 0) {
                throw new IllegalArgumentException();
            }
            return new Journey(head + " changes " + changes + (level ? " step-free" : ""));
        }
    }
}
