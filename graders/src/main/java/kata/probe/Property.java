package kata.probe;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import kata.attempt.Attempt;

/** Tries a rule on seeded inputs, and reports the smallest failure that it can find. */
public final class Property {
    private static final long SEED = 0x6B617461L;
    private static final int MOST_SHRINKS = 1500;

    private final Attempt attempt;

    Property(Attempt attempt) {
        this.attempt = attempt;
    }

    /** One trial: draws inputs, tells them to {@link Expect#given}, and states what must hold. */
    @FunctionalInterface
    public interface Trial {
        void run(Draw draw) throws Exception;
    }

    /** Runs the trial this many times, on the same inputs for every learner and every run. */
    public void holds(int trials, Trial trial) throws Exception {
        Random random = new Random(SEED);
        for (int i = 0; i < trials; i++) {
            Optional<Failure> failure = run(trial, new Draw(bound -> pick(random, bound)));
            if (failure.isPresent()) {
                Failure smallest = new Shrinker(trial, failure.get()).shrink();
                attempt.story().reset(smallest.story());
                if (smallest.thrown() instanceof Exception e) {
                    throw e;
                }
                throw (Error) smallest.thrown();
            }
        }
        attempt.story().reset(List.of());
    }

    /** Leans towards the ends of wide ranges, where the bugs are. */
    private static long pick(Random random, long bound) {
        if (bound > 16 && random.nextInt(8) == 0) {
            return random.nextBoolean() ? random.nextInt(3) : bound - random.nextInt(3);
        }
        return Math.floorMod(random.nextLong(), bound + 1);
    }

    private Optional<Failure> run(Trial trial, Draw draw) {
        attempt.story().reset(List.of());
        try {
            trial.run(draw);
            return Optional.empty();
        } catch (Exception | Evidence thrown) {
            return Optional.of(new Failure(draw.choices(), attempt.story().steps(), thrown));
        }
    }

    private record Failure(List<Long> choices, List<String> story, Throwable thrown) {}

    /** Replays the trial on fewer and smaller choices, and keeps each that still fails. */
    private final class Shrinker {
        private final Trial trial;
        private Failure best;
        private int budget = MOST_SHRINKS;

        Shrinker(Trial trial, Failure first) {
            this.trial = trial;
            this.best = first;
        }

        Failure shrink() {
            List<Long> before;
            do {
                before = best.choices();
                dropRuns();
                lowerEach();
            } while (budget > 0 && !best.choices().equals(before));
            return best;
        }

        private void dropRuns() {
            for (int length : new int[] {32, 8, 6, 5, 4, 3, 2, 1}) {
                int at = 0;
                while (at + length <= best.choices().size()) {
                    List<Long> fewer = new ArrayList<>(best.choices());
                    fewer.subList(at, at + length).clear();
                    at += improves(fewer) ? 0 : Math.max(1, length / 8);
                }
            }
        }

        private void lowerEach() {
            for (int at = 0; at < best.choices().size(); at++) {
                long passing = -1;
                while (at < best.choices().size()
                        && passing + 1 < best.choices().get(at)) {
                    long candidate = passing < 0 ? 0 : (passing + best.choices().get(at)) / 2;
                    List<Long> lower = new ArrayList<>(best.choices());
                    lower.set(at, candidate);
                    passing = improves(lower) ? passing : candidate;
                }
            }
        }

        private boolean improves(List<Long> choices) {
            if (budget-- <= 0) {
                return false;
            }
            Iterator<Long> replay = choices.iterator();
            Optional<Failure> failure = run(
                            trial, new Draw(bound -> replay.hasNext() ? Math.min(bound, replay.next()) : 0))
                    .filter(found -> isSmaller(found.choices(), best.choices()));
            failure.ifPresent(found -> best = found);
            return failure.isPresent();
        }

        private static boolean isSmaller(List<Long> a, List<Long> b) {
            for (int i = 0; a.size() == b.size() && i < a.size(); i++) {
                if (!a.get(i).equals(b.get(i))) {
                    return a.get(i) < b.get(i);
                }
            }
            return a.size() < b.size();
        }
    }
}
