package decorator;

import java.io.IOException;

/** Passes every call on, so that a wrapper overrides only what it changes. */
abstract class Forwarding implements TileSource {
    private final TileSource inner;

    Forwarding(TileSource inner) {
        this.inner = inner;
    }

    @Override
    public String fetch(String key) throws IOException {
        return inner.fetch(key);
    }

    @Override
    public String credit() {
        return inner.credit();
    }
}
