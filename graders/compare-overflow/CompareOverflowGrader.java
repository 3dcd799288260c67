package grader;

import compareoverflow.LedgerEntry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;

class CompareOverflowGrader extends Grader {
    private static final long JANUARY = Instant.parse("2031-01-01T00:00:00Z").toEpochMilli();
    private static final long FEBRUARY = Instant.parse("2031-02-01T00:00:00Z").toEpochMilli();
    private static final List<Long> EDGES = List.of(
            0L,
            1L,
            -1L,
            1L << 31,
            1L << 32,
            -(1L << 32),
            Long.MAX_VALUE - 1,
            Long.MAX_VALUE,
            Long.MIN_VALUE + 1,
            Long.MIN_VALUE);

    @Check("oldest-first")
    void ordersByTime() {
        comesFirst(entry(JANUARY, 500, "rent"), entry(FEBRUARY, 500, "rent"), "it is older");
        forEachRisingPair((low, high) -> {
            comesFirst(entry(low, 1, "a"), entry(high, 2, "b"), "it is older");
            comesFirst(entry(low, 2, "b"), entry(high, 1, "a"), "it is older");
        });
    }

    @Check("greater-first")
    void thenByFallingAmount() {
        forEachRisingPair((low, high) -> {
            comesFirst(entry(7, high, "a"), entry(7, low, "b"), "its amount is greater");
            comesFirst(entry(7, high, "b"), entry(7, low, "a"), "its amount is greater");
        });
    }

    /** "Aa" and "BB" have one hash code. */
    @Check("total-order")
    void keepsTheContractAndAgreesWithEquals() {
        List<Sample<LedgerEntry>> samples = new ArrayList<>();
        for (String reference : List.of("card fee", "wire fee", "card fee", "CARD FEE", "card fee ", "Aa", "BB", "")) {
            samples.add(entry(7, -250, new String(reference)));
        }
        contracts.ordering(samples);
        for (long edge : EDGES) {
            samples.add(entry(edge, 0, "a"));
            samples.add(entry(0, edge, "b"));
        }
        contracts.ordering(samples);
    }

    @Check("keeps-equals")
    void comparesAllThreeValues() {
        Sample<LedgerEntry> fee = entry(7, -250, "card fee");
        List<Sample<LedgerEntry>> others = List.of(
                entry(7, -250, new String("card fee")),
                entry(8, -250, "card fee"),
                entry(7, 250, "card fee"),
                entry(7, -250, "wire fee"),
                entry(7, -250, "CARD FEE"));
        for (int i = 0; i < others.size(); i++) {
            expect.given("a = " + fee.code(), "b = " + others.get(i).code());
            expect.returns("a.equals(b)", fee.value().equals(others.get(i).value()), i == 0);
        }
        expect.given();
        contracts.hashing(List.of(fee, others.get(0)));
    }

    private void comesFirst(Sample<LedgerEntry> a, Sample<LedgerEntry> b, String why) {
        expect.given("a = " + a.code(), "b = " + b.code());
        String reason = ": a comes first, since " + why + ".";
        int forwards = a.value().compareTo(b.value());
        expect.that(forwards < 0, "a.compareTo(b) returned " + forwards + ", but should be negative" + reason);
        int backwards = b.value().compareTo(a.value());
        expect.that(backwards > 0, "b.compareTo(a) returned " + backwards + ", but should be positive" + reason);
    }

    private static void forEachRisingPair(BiConsumer<Long, Long> action) {
        for (long low : EDGES) {
            EDGES.stream().filter(high -> low < high).forEach(high -> action.accept(low, high));
        }
    }

    private static Sample<LedgerEntry> entry(long postedAt, long cents, String reference) {
        return new Sample<>(
                "new LedgerEntry(" + code(postedAt) + ", " + code(cents) + ", \"" + reference + "\")",
                new LedgerEntry(postedAt, cents, reference));
    }

    private static String code(long value) {
        if (value == Long.MIN_VALUE || value == Long.MAX_VALUE) {
            return value < 0 ? "Long.MIN_VALUE" : "Long.MAX_VALUE";
        }
        return value == (int) value ? Long.toString(value) : value + "L";
    }
}
