package grader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Blocked;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import returncollections.VoucherBatch;

class ReturnCollectionsGrader extends Grader {
    private static final int PRINT_RUN = 2_500;
    private static final int LARGE = 40_000;
    private static final int HUGE = 2_000_000_000;

    @Check("same-codes")
    void listsTheSameCodes() {
        for (int count : List.of(3, 0, 1, 11)) {
            expect.given("batch = new VoucherBatch(\"GIFT\", " + count + ")");
            expect.returns("batch.codes()", read(new VoucherBatch("GIFT", count).codes(), 50), gifts(count));
        }
        expect.given("reading new VoucherBatch(\"GIFT\", " + PRINT_RUN + ").codes() to the end");
        List<Object> all = read(new VoucherBatch("GIFT", PRINT_RUN).codes(), 2 * PRINT_RUN);
        expect.is("The number of codes read", all.size(), PRINT_RUN);
        expect.is("The last code", all.get(PRINT_RUN - 1), "GIFT-" + PRINT_RUN);

        expect.given("batch = new VoucherBatch(\"SPA\", 12)");
        VoucherBatch batch = new VoucherBatch("SPA", 12);
        for (int[] row : new int[][] {{10, 1}, {9, 1}, {10, 0}, {0, 0}, {13, 0}, {12, 1}}) {
            expect.returns("batch.redeem(" + row[0] + ")", batch.redeem(row[0]), row[1] == 1);
            expect.then("batch.redeem(" + row[0] + ")");
        }
        expect.returns("batch.redeemed()", read(batch.redeemed(), 50), List.of("SPA-9", "SPA-10", "SPA-12"));
        expect.returns("batch.codes(), counted,", read(batch.codes(), 50).size(), 12);
    }

    @Check("collections")
    void canBeReadAgainAndAgain() {
        client.compiles("""
                VoucherBatch batch = new VoucherBatch("GIFT", 3);
                Collection<String> codes = batch.codes();
                Collection<String> redeemed = batch.redeemed();
                """);
        VoucherBatch batch = new VoucherBatch("GIFT", 3);
        expect.given("result = new VoucherBatch(\"GIFT\", 3).codes()");
        isACollectionOf(gifts(3), batch.codes());
        expect.given("batch = new VoucherBatch(\"GIFT\", 3)", "redeeming 1 and 2", "result = batch.redeemed()");
        batch.redeem(1);
        batch.redeem(2);
        isACollectionOf(gifts(2), batch.redeemed());
    }

    @Check("stays-lazy")
    void makesOnlyTheCodesThatAreRead() throws Exception {
        // An eager answer is stopped here, before it can run out of memory on the huge batch.
        long bytes = memory.bytes(() -> glanceAt(LARGE));
        expect.that(
                bytes < LARGE,
                "Asking for the number of codes and for the first three allocated " + bytes / 1_000
                        + " kB. The campaign's batch is " + HUGE / LARGE + " times as large.");
        glanceAt(HUGE);
        glanceAt(Integer.MAX_VALUE);
    }

    @Check("read-only")
    void cannotBeChangedThroughItsResults() {
        expect.given("batch = new VoucherBatch(\"GIFT\", 3)", "redeeming 1 and 2");
        VoucherBatch batch = new VoucherBatch("GIFT", 3);
        batch.redeem(1);
        batch.redeem(2);
        expect.then("a caller tries remove(\"GIFT-1\") and clear() on batch.codes() and on batch.redeemed()");
        for (Object result : new Object[] {batch.codes(), batch.redeemed()}) {
            if (!(result instanceof Collection<?> collection)) {
                throw new Blocked("Needs `codes()` and `redeemed()` to return collections.");
            }
            expect.attempt(() -> collection.remove("GIFT-1"));
            expect.attempt(collection::clear);
        }
        expect.returns("batch.codes()", read(batch.codes(), 50), gifts(3));
        expect.returns("batch.redeemed()", read(batch.redeemed(), 50), gifts(2));
        expect.returns("batch.redeem(1)", batch.redeem(1), false);
    }

    private void isACollectionOf(List<String> promised, Object result) {
        Collection<?> collection = (Collection<?>) expect.notNull("The method", result);
        expect.returns("result.size()", collection.size(), promised.size());
        Iterator<?> paused = collection.iterator();
        expect.is("The first code", paused.hasNext() ? paused.next() : null, promised.get(0));
        expect.then("an iterator reads the first code");
        expect.is("What a for-each loop then sees", read(collection, 50), promised);
        expect.is("What result.stream() then holds", read(collection.stream(), 50), promised);
        expect.is("What a second result.stream() holds", read(collection.stream(), 50), promised);
        expect.is("The first iterator's next code", paused.hasNext() ? paused.next() : null, promised.get(1));
        expect.returns("result.contains(\"GIFT-2\")", collection.contains("GIFT-2"), true);
        expect.returns("result.contains(\"GIFT-4\")", collection.contains("GIFT-4"), false);
    }

    private void glanceAt(int count) {
        expect.given("codes = new VoucherBatch(\"GIFT\", " + count + ").codes()");
        Object codes = new VoucherBatch("GIFT", count).codes();
        expect.is("The start of codes", read(codes, 3), gifts(3));
        if (codes instanceof Collection<?> collection) {
            expect.returns("codes.size()", collection.size(), count);
            expect.is("The start of codes.stream()", read(collection.stream(), 3), gifts(3));
        }
    }

    /** Reads a stream too, so that the starter earns the checks of what it already does. */
    private static List<Object> read(Object result, int most) {
        Iterator<?> iterator;
        if (result instanceof Iterable<?> iterable) {
            iterator = iterable.iterator();
        } else if (result instanceof Stream<?> stream) {
            iterator = stream.iterator();
        } else {
            throw new Evidence("The result is not a collection.");
        }
        List<Object> read = new ArrayList<>();
        while (read.size() < most && iterator.hasNext()) {
            read.add(iterator.next());
        }
        return read;
    }

    private static List<String> gifts(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> "GIFT-" + number)
                .toList();
    }
}
