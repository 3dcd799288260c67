package kata.cli.cohort.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    @Test
    void aGuessersAttemptsTakeTurnsAndOtherAddressesDoNot() {
        Throttle throttle = new Throttle(Clock.fixed(Instant.parse("2026-01-01T00:00:00Z"), ZoneOffset.UTC));
        assertThat(IntStream.range(0, 11).mapToObj(n -> throttle.miss("guesser")))
                .startsWith(false)
                .endsWith(false, true);
        List<OptionalLong> turns =
                IntStream.range(0, 17).mapToObj(n -> throttle.admit("guesser")).toList();
        assertThat(turns)
                .startsWith(OptionalLong.of(0), OptionalLong.of(200))
                .endsWith(OptionalLong.of(3_000), OptionalLong.empty());
        assertThat(throttle.admit("another")).hasValue(0);
    }
}
