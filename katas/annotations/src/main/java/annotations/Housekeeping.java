package annotations;

import java.util.function.Consumer;

/** The site's own jobs. Each sends one command to the server. */
public final class Housekeeping {
    private final Consumer<String> server;

    public Housekeeping(Consumer<String> server) {
        this.server = server;
    }

    /** Runs at 3. */
    public void at3Backup() {
        server.accept("backup");
    }

    /** Runs at 0. */
    public void at00RotateLogs() {
        server.accept("rotate");
    }

    /** Runs at 6, and again at 18. */
    public void at06PurgeSessions() {
        server.accept("purge");
    }

    public void at18PurgeSessions() {
        at06PurgeSessions();
    }
}
