package hierarchicalbuilder;

/** Watches that a web page answers. */
public final class HttpMonitor extends Monitor {
    private final String path;

    private HttpMonitor(Builder builder) {
        super(builder);
        path = builder.path;
    }

    public String path() {
        return path;
    }

    public static final class Builder extends Monitor.Builder<Builder> {
        private String path = "/";

        public Builder(String name) {
            super(name);
        }

        /** Sets the page to ask for. The default is "/". */
        public Builder path(String path) {
            this.path = path;
            return this;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        public HttpMonitor build() {
            return new HttpMonitor(this);
        }
    }
}
