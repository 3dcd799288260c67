package decorator;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Logs every request, answers repeated ones from memory, and gives the server three attempts at the others. */
public final class TileClient implements TileSource {
    private static final int ATTEMPTS = 3;

    private final TileSource server;
    private final Consumer<String> log;
    private final Map<String, String> cache = new HashMap<>();

    public TileClient(TileSource server, Consumer<String> log) {
        this.server = server;
        this.log = log;
    }

    @Override
    public String fetch(String key) throws IOException {
        log.accept("fetch " + key);
        for (int attempt = 1; !cache.containsKey(key); attempt++) {
            try {
                cache.put(key, server.fetch(key));
            } catch (IOException e) {
                if (attempt == ATTEMPTS) {
                    throw e;
                }
            }
        }
        return cache.get(key);
    }

    @Override
    public String credit() {
        return server.credit();
    }
}
