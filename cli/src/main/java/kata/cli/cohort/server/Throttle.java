package kata.cli.cohort.server;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Slows guessing at the join code. Once an address has been wrong too often, all of its attempts take turns, a few a
 * second. A right code still gets in, so one pupil's guesses do not lock out the classroom behind the same address.
 */
final class Throttle {
    private static final int FREE_MISSES = 10;
    private static final long FORGIVE_MILLIS = 60_000;
    private static final long TURN_MILLIS = 200;
    private static final long LONGEST_WAIT_MILLIS = 3_000;
    private static final int MOST_ADDRESSES = 10_000;

    private final Clock clock;
    private final Map<String, Guesser> guessers = new LinkedHashMap<>(16, 0.75f, true);

    Throttle(Clock clock) {
        this.clock = clock;
    }

    /** How long this attempt must wait for its turn, or nothing when too many are waiting already. */
    synchronized OptionalLong admit(String address) {
        long now = clock.millis();
        Guesser guesser = guessers.get(address);
        if (guesser == null || guesser.misses < FREE_MISSES || now - guesser.lastMiss > FORGIVE_MILLIS) {
            return OptionalLong.of(0);
        }
        long turn = Math.max(now, guesser.lastTurn + TURN_MILLIS);
        if (turn - now > LONGEST_WAIT_MILLIS) {
            return OptionalLong.empty();
        }
        guesser.lastTurn = turn;
        return OptionalLong.of(turn - now);
    }

    /** Counts a wrong code, and returns whether the address is past its free ones. */
    synchronized boolean miss(String address) {
        long now = clock.millis();
        Guesser guesser = guessers.computeIfAbsent(address, first -> new Guesser());
        guesser.misses = now - guesser.lastMiss > FORGIVE_MILLIS ? 1 : guesser.misses + 1;
        guesser.lastMiss = now;
        if (guessers.size() > MOST_ADDRESSES) {
            guessers.remove(guessers.keySet().iterator().next());
        }
        return guesser.misses > FREE_MISSES;
    }

    private static final class Guesser {
        long misses;
        long lastMiss;
        long lastTurn;
    }
}
