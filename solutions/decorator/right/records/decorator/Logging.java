package decorator;

import java.io.IOException;
import java.util.function.Consumer;

public record Logging(TileSource source, Consumer<? super String> log) implements TileSource {
    public String fetch(String key) throws IOException {
        log.accept("fetch " + key);
        return source.fetch(key);
    }

    public String credit() {
        return source.credit();
    }
}
