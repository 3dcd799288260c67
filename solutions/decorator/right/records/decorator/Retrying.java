package decorator;

import java.io.IOException;

public record Retrying(TileSource source, int attempts) implements TileSource {
    public String fetch(String key) throws IOException {
        try {
            return source.fetch(key);
        } catch (IOException e) {
            if (attempts == 1) {
                throw e;
            }
            return new Retrying(source, attempts - 1).fetch(key);
        }
    }

    public String credit() {
        return source.credit();
    }
}
