package decorator;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** Remembers each tile that it has fetched. */
public final class Caching extends Forwarding {
    private final Map<String, String> tiles = new HashMap<>();

    public Caching(TileSource inner) {
        super(inner);
    }

    @Override
    public String fetch(String key) throws IOException {
        if (!tiles.containsKey(key)) {
            tiles.put(key, super.fetch(key));
        }
        return tiles.get(key);
    }
}
