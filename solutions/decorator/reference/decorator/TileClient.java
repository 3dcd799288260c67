package decorator;

import java.util.function.Consumer;

/** Logs every request, answers repeated ones from memory, and gives the server three attempts at the others. */
public final class TileClient extends Forwarding {
    private static final int ATTEMPTS = 3;

    public TileClient(TileSource server, Consumer<String> log) {
        super(new Logging(new Caching(new Retrying(server, ATTEMPTS)), log));
    }
}
