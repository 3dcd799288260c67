package decorator;

import java.io.IOException;
import java.util.function.Consumer;

/** Logs each fetch before passing it on. */
public final class Logging extends Forwarding {
    private final Consumer<String> log;

    public Logging(TileSource inner, Consumer<String> log) {
        super(inner);
        this.log = log;
    }

    @Override
    public String fetch(String key) throws IOException {
        log.accept("fetch " + key);
        return super.fetch(key);
    }
}
