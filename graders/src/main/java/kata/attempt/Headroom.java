package kata.attempt;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps back some heap for saying that learner code has filled the rest. It must be released before anything allocates,
 * or a second {@code OutOfMemoryError} replaces the one that has the learner's line.
 */
public final class Headroom {
    /** More than a survivor space holds: JDK 25 packs that with live objects too, and allocates nothing there. */
    private static final int RESERVE_BYTES = 5 << 20;

    @SuppressWarnings("UnusedVariable")
    private volatile byte @Nullable [] reserve;

    public void keep() {
        // The first catch of this type would otherwise have to load it, which allocates.
        Objects.requireNonNull(OutOfMemoryError.class);
        if (reserve == null) {
            reserve = new byte[RESERVE_BYTES];
        }
    }

    public void release() {
        reserve = null;
    }
}
