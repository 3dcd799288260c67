package decorator;

import java.io.IOException;

/** Tries a fetch again after an {@link IOException}, up to a number of attempts in all. */
public final class Retrying extends Forwarding {
    private final int attempts;

    public Retrying(TileSource inner, int attempts) {
        super(inner);
        this.attempts = attempts;
    }

    @Override
    public String fetch(String key) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return super.fetch(key);
            } catch (IOException e) {
                if (attempt >= attempts) {
                    throw e;
                }
            }
        }
    }
}
