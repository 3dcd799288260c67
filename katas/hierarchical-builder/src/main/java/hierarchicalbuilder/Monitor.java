package hierarchicalbuilder;

import java.util.ArrayList;
import java.util.List;

/** Something that the service watches. A monitor never changes, whatever happens to its builder later. */
public abstract class Monitor {
    private final String name;
    private final int intervalSeconds;
    private final List<String> tags;

    protected Monitor(Builder builder) {
        name = builder.name;
        intervalSeconds = builder.intervalSeconds;
        tags = List.copyOf(builder.tags);
    }

    public String name() {
        return name;
    }

    public int intervalSeconds() {
        return intervalSeconds;
    }

    public List<String> tags() {
        return tags;
    }

    /** The settings that all monitors share. Each method changes this builder, and returns it. */
    public abstract static class Builder {
        private final String name;
        private final List<String> tags = new ArrayList<>();
        private int intervalSeconds = 60;

        protected Builder(String name) {
            this.name = name;
        }

        /**
         * Sets the time between two looks. The default is 60 seconds.
         *
         * @throws IllegalArgumentException if it is less than 1
         */
        public Builder every(int seconds) {
            if (seconds < 1) {
                throw new IllegalArgumentException("Not an interval: " + seconds);
            }
            intervalSeconds = seconds;
            return this;
        }

        /** Adds a tag after those given so far. */
        public Builder tag(String tag) {
            tags.add(tag);
            return this;
        }

        public abstract Monitor build();
    }
}
