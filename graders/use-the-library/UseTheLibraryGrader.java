package grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import usethelibrary.Ballot;

class UseTheLibraryGrader extends Grader {
    /** The first {@code nextInt()} from this seed is {@code Integer.MIN_VALUE}. */
    private static final long UNLUCKY_SEED = 247_775_869_193_412L;

    private static final class UnluckyLong extends Random {
        private static final long serialVersionUID = 1;

        private boolean drawn;

        UnluckyLong() {
            super(7);
        }

        @Override
        public long nextLong() {
            long next = drawn ? super.nextLong() : Long.MIN_VALUE;
            drawn = true;
            return next;
        }
    }

    @Check("fair-ticket")
    void drawsEveryTicketEquallyOften() {
        Ballot ballot = new Ballot(new Random(7));
        expect.given("ballot = new Ballot(new Random(7))");
        for (int sold : new int[] {1_500_000_000, 1_717_986_918, 2_000_000_000, 900_000_000, 1 << 30, 6}) {
            String call = "ballot.ticket(" + sold + ")";
            List<String> thirds = List.of("the lowest third", "the middle third", "the highest third");
            int third = (sold + 2) / 3;
            isEven(call, 3, 12_000, () -> "a ticket in " + thirds.get(Math.floorMod(ballot.ticket(sold) / third, 3)));
            isEven(call, 2, 4_000, () -> ballot.ticket(sold) % 2 == 0 ? "an even ticket" : "an odd ticket");
        }
    }

    @Check("in-range")
    void drawsOnlySoldTickets() {
        for (int sold : new int[] {1000, 1, 3, Integer.MAX_VALUE}) {
            expect.given("ballot = new Ballot(new Random(" + UNLUCKY_SEED + "L))");
            staysInRange(new Ballot(new Random(UNLUCKY_SEED)), sold);
            expect.given("ballot = a ballot whose generator happens to give Long.MIN_VALUE as its first long");
            staysInRange(new Ballot(new UnluckyLong()), sold);
        }
        expect.given();
        for (int sold : new int[] {0, -5}) {
            expect.thrown(
                    "ticket(" + sold + ")",
                    IllegalArgumentException.class,
                    () -> new Ballot(new Random(7)).ticket(sold));
        }
    }

    @Check("fair-order")
    void givesEveryOrderEquallyOften() {
        Ballot ballot = new Ballot(new Random(7));
        expect.given("ballot = new Ballot(new Random(7))");
        isEven("ballot.order([a, b, c])", 6, 36_000, () -> String.valueOf(ballot.order(entries("abc"))));
        isEven("ballot.order([a, b])", 2, 2_000, () -> String.valueOf(ballot.order(entries("ab"))));
        isEven("ballot.order([a, b, c, d])", 24, 12_000, () -> String.valueOf(ballot.order(entries("abcd"))));
    }

    @Check("replayable")
    void dependsOnTheSeedAlone() {
        String letters = "aabcdefghijk";
        for (String text : List.of(letters, "a", "")) {
            List<String> entries = entries(text);
            expect.given("entries = " + expect.show(entries), "order = new Ballot(new Random(7)).order(entries)");
            List<String> order = new Ballot(new Random(7)).order(entries);
            expect.is("Afterwards, entries", entries, entries(text));
            expect.is("order, once it is sorted again,", order.stream().sorted().toList(), entries(text));
        }
        expect.given();
        followsTheSeed("ticket(1000000000)", ballot -> ballot.ticket(1_000_000_000));
        followsTheSeed("order(entries)", ballot -> ballot.order(entries(letters)));
    }

    private void staysInRange(Ballot ballot, int sold) {
        for (int i = 0; i < 100; i++) {
            long ticket = ballot.ticket(sold);
            expect.that(
                    ticket >= 0 && ticket < sold,
                    () -> "ballot.ticket(" + sold + ") returned " + ticket + ", but the tickets run from 0 to "
                            + (sold - 1) + ".");
        }
    }

    private void followsTheSeed(String call, Function<Ballot, Object> draw) {
        Object first = draw.apply(new Ballot(new Random(7)));
        expect.that(
                first.equals(draw.apply(new Ballot(new Random(7)))),
                "Two ballots, each made with new Random(7), gave different results for " + call + ".");
        expect.that(
                !first.equals(draw.apply(new Ballot(new Random(8)))),
                "Ballots made with new Random(7) and new Random(8) gave the same result for " + call + ".");
    }

    /** Allows six standard deviations, which a fair draw exceeds about twice in a billion times. */
    private void isEven(String call, int outcomes, int draws, Supplier<String> draw) {
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < draws; i++) {
            counts.merge(draw.get(), 1, Integer::sum);
        }
        int fair = draws / outcomes;
        double margin = 6 * Math.sqrt(fair * (1 - 1.0 / outcomes));
        if (counts.size() != outcomes || counts.values().stream().anyMatch(count -> Math.abs(count - fair) > margin)) {
            throw new Evidence("In " + draws + " calls of " + call + ", each of " + outcomes
                    + " outcomes should come up about " + fair + " times. The counts were:"
                    + counts.entrySet().stream()
                            .map(count -> "\n    " + count.getKey() + ": " + count.getValue())
                            .collect(Collectors.joining()));
        }
    }

    private static List<String> entries(String letters) {
        return letters.chars().mapToObj(Character::toString).collect(Collectors.toCollection(ArrayList::new));
    }
}
