package hierarchicalbuilder;

/** Watches that a disk has room left. */
public final class DiskMonitor extends Monitor {
    private final int minFreePercent;

    private DiskMonitor(Builder builder) {
        super(builder);
        minFreePercent = builder.minFreePercent;
    }

    public int minFreePercent() {
        return minFreePercent;
    }

    public static final class Builder extends Monitor.Builder {
        private int minFreePercent = 10;

        public Builder(String name) {
            super(name);
        }

        /** Sets how much of the disk must stay free. The default is 10 percent. */
        public Builder minFreePercent(int minFreePercent) {
            this.minFreePercent = minFreePercent;
            return this;
        }

        @Override
        public DiskMonitor build() {
            return new DiskMonitor(this);
        }
    }
}
