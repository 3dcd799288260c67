package annotations;

import java.util.function.Consumer;

/** The site's own jobs. Each sends one command to the server. */
public final class Housekeeping {
    private final Consumer<String> server;

    public Housekeeping(Consumer<String> server) {
        this.server = server;
    }

    @RunAt(3)
    public void backUp() {
        server.accept("backup");
    }

    @RunAt(0)
    public void rotateLogs() {
        server.accept("rotate");
    }

    @RunAt(6)
    @RunAt(18)
    public void purgeSessions() {
        server.accept("purge");
    }
}
