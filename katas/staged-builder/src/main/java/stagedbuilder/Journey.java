package stagedbuilder;

import java.time.LocalTime;
import java.util.Objects;

/** What a traveller asks of the route planner. Instances are immutable. */
public final class Journey {
    private final String from;
    private final String to;
    private final LocalTime time;
    private final boolean arriving;
    private final int maxChanges;
    private final boolean stepFree;

    private Journey(Builder builder) {
        from = builder.from;
        to = builder.to;
        time = builder.time;
        arriving = builder.arriving;
        maxChanges = builder.maxChanges;
        stepFree = builder.stepFree;
    }

    /**
     * Starts a journey. Unless told otherwise, it allows 3 changes and need not be step-free. A null stop or time is
     * refused with a {@link NullPointerException}, and a negative number of changes with an
     * {@link IllegalArgumentException}.
     */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the request as the planner reads it. */
    public String query() {
        return from + ">" + to + (arriving ? " arrive " : " depart ") + time + " changes " + maxChanges
                + (stepFree ? " step-free" : "");
    }

    /** Collects the parts of a journey. */
    public static final class Builder {
        private String from;
        private String to;
        private LocalTime time;
        private boolean arriving;
        private int maxChanges = 3;
        private boolean stepFree;

        public Builder from(String stop) {
            from = Objects.requireNonNull(stop, "from");
            return this;
        }

        public Builder to(String stop) {
            to = Objects.requireNonNull(stop, "to");
            return this;
        }

        public Builder departAt(LocalTime departure) {
            time = Objects.requireNonNull(departure, "departure");
            arriving = false;
            return this;
        }

        public Builder arriveBy(LocalTime arrival) {
            time = Objects.requireNonNull(arrival, "arrival");
            arriving = true;
            return this;
        }

        public Builder maxChanges(int changes) {
            if (changes < 0) {
                throw new IllegalArgumentException("maxChanges is negative: " + changes);
            }
            maxChanges = changes;
            return this;
        }

        public Builder stepFree() {
            stepFree = true;
            return this;
        }

        public Journey build() {
            if (from == null || to == null || time == null) {
                throw new IllegalStateException("A journey needs an origin, a destination and a time");
            }
            return new Journey(this);
        }
    }
}
