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
    public static NeedsOrigin builder() {
        return new Builder();
    }

    /** Returns the request as the planner reads it. */
    public String query() {
        return from + ">" + to + (arriving ? " arrive " : " depart ") + time + " changes " + maxChanges
                + (stepFree ? " step-free" : "");
    }

    /** The first stage: where the journey starts. */
    public interface NeedsOrigin {
        NeedsDestination from(String stop);
    }

    /** The second stage: where it ends. */
    public interface NeedsDestination {
        NeedsTime to(String stop);
    }

    /** The third stage: one of the two times. */
    public interface NeedsTime {
        Ready departAt(LocalTime departure);

        Ready arriveBy(LocalTime arrival);
    }

    /** The last stage: all that is required has been given. */
    public interface Ready {
        Ready maxChanges(int changes);

        Ready stepFree();

        Journey build();
    }

    private static final class Builder implements NeedsOrigin, NeedsDestination, NeedsTime, Ready {
        private String from;
        private String to;
        private LocalTime time;
        private boolean arriving;
        private int maxChanges = 3;
        private boolean stepFree;

        @Override
        public NeedsDestination from(String stop) {
            from = Objects.requireNonNull(stop, "from");
            return this;
        }

        @Override
        public NeedsTime to(String stop) {
            to = Objects.requireNonNull(stop, "to");
            return this;
        }

        @Override
        public Ready departAt(LocalTime departure) {
            time = Objects.requireNonNull(departure, "departure");
            arriving = false;
            return this;
        }

        @Override
        public Ready arriveBy(LocalTime arrival) {
            time = Objects.requireNonNull(arrival, "arrival");
            arriving = true;
            return this;
        }

        @Override
        public Ready maxChanges(int changes) {
            if (changes < 0) {
                throw new IllegalArgumentException("maxChanges is negative: " + changes);
            }
            maxChanges = changes;
            return this;
        }

        @Override
        public Ready stepFree() {
            stepFree = true;
            return this;
        }

        @Override
        public Journey build() {
            return new Journey(this);
        }
    }
}
