package kata.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Waits for something that another process does. The limit only ends a failing test; it measures nothing. */
public final class Eventually {
    private static final long LIMIT_NANOS = 60_000_000_000L;

    private Eventually() {}

    public static <T> T value(Callable<T> look, Predicate<T> isRight) throws Exception {
        long start = System.nanoTime();
        T seen = look.call();
        while (!isRight.test(seen)) {
            assertThat(System.nanoTime() - start)
                    .as("waited in vain; last seen:%n%s", seen)
                    .isLessThan(LIMIT_NANOS);
            Thread.sleep(40);
            seen = look.call();
        }
        return seen;
    }

    public static String text(Callable<String> look, String... parts) throws Exception {
        return value(look, text -> Stream.of(parts).allMatch(text::contains));
    }
}
