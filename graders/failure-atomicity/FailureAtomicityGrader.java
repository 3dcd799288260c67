package grader;

import failureatomicity.Ledger;
import failureatomicity.Transfer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;

class FailureAtomicityGrader extends Grader {
    private static final Transfer EARLIER = new Transfer("firm", "a", 100);
    private static final List<Transfer> GOOD = List.of(new Transfer("firm", "b", 300), new Transfer("firm", "a", 200));
    private static final List<Bad> BAD = List.of(
            new Bad(new Transfer("firm", "typo", 50), IllegalArgumentException.class),
            new Bad(new Transfer("typo", "a", 50), IllegalArgumentException.class),
            new Bad(new Transfer("b", "a", 301), IllegalStateException.class),
            new Bad(new Transfer("firm", "full", 50), ArithmeticException.class),
            new Bad(null, NullPointerException.class));

    @Check("applies-in-order")
    void carriesOutAGoodBatch() {
        List<Transfer> screened = new ArrayList<>();
        Ledger ledger = ledger(screened::add);
        List<Transfer> batch = List.of(
                new Transfer("firm", "b", 900),
                new Transfer("b", "a", 400),
                new Transfer("a", "a", 500),
                new Transfer("b", "firm", 30),
                new Transfer("b", "firm", 30));
        expect.then(call(batch));
        ledger.apply(batch);
        ledger.apply(List.of());
        List<Transfer> all = Stream.concat(Stream.of(EARLIER), batch.stream()).toList();
        holds(ledger, 60, 500, 440, all);
        expect.is("What the screen saw", brief(screened), brief(all));
    }

    @Check("refuses")
    void throwsAsDocumented() {
        for (Bad bad : BAD) {
            refuse(ledger(transfer -> {}), insert(bad.transfer(), 2), bad.type());
        }
        Transfer most = new Transfer("firm", "b", 600);
        refuse(ledger(transfer -> {}), List.of(most, most), IllegalStateException.class);
        refuse(ledger(transfer -> {}), List.of(new Transfer("b", "a", 50), most), IllegalStateException.class);
    }

    @Check("all-or-nothing")
    void changesNothingWhenATransferIsRefused() {
        for (Bad bad : BAD) {
            for (int position = GOOD.size(); position >= 0; position--) {
                Ledger ledger = ledger(transfer -> {});
                refuse(ledger, insert(bad.transfer(), position), bad.type());
                isUntouched(ledger);
            }
            // Undoing this batch must not take the equal, earlier transfer with it.
            Ledger ledger = ledger(transfer -> {});
            refuse(ledger, Arrays.asList(EARLIER, GOOD.get(0), EARLIER, bad.transfer()), bad.type());
            isUntouched(ledger);
        }
    }

    @Check("screen-fails")
    void changesNothingWhenTheScreenThrows() {
        Transfer suspect = new Transfer("firm", "b", 77);
        for (Throwable veto : List.of(new SecurityException("suspicious"), new Error("the screen crashed"))) {
            for (int position = GOOD.size(); position >= 0; position--) {
                Ledger ledger = ledger(transfer -> {
                    if (transfer.equals(suspect)) {
                        if (veto instanceof Error error) {
                            throw error;
                        }
                        throw (RuntimeException) veto;
                    }
                });
                expect.then("for a transfer of 77, the screen will throw " + expect.show(veto));
                var thrown = refuse(ledger, insert(suspect, position), veto.getClass());
                expect.that(veto.equals(thrown), "apply threw an exception of its own, not the screen's.");
                isUntouched(ledger);
            }
        }
    }

    private Ledger ledger(Consumer<Transfer> screen) {
        expect.given("opening balances: firm 1000, a 0, b 0, full Long.MAX_VALUE", call(List.of(EARLIER)));
        Ledger ledger = new Ledger(Map.of("firm", 1000L, "a", 0L, "b", 0L, "full", Long.MAX_VALUE), screen);
        ledger.apply(List.of(EARLIER));
        return ledger;
    }

    private Throwable refuse(Ledger ledger, List<Transfer> batch, Class<? extends Throwable> type) {
        Throwable thrown = expect.thrown(call(batch), type, () -> ledger.apply(batch));
        expect.then(call(batch) + " throws " + expect.show(type));
        return thrown;
    }

    private void isUntouched(Ledger ledger) {
        holds(ledger, 900, 100, 0, List.of(EARLIER));
        expect.then(call(GOOD));
        ledger.apply(GOOD);
        holds(ledger, 400, 300, 300, insert(EARLIER, 0));
    }

    private void holds(Ledger ledger, long firm, long a, long b, List<Transfer> history) {
        expect.returns("balance(\"firm\")", ledger.balance("firm"), firm);
        expect.returns("balance(\"a\")", ledger.balance("a"), a);
        expect.returns("balance(\"b\")", ledger.balance("b"), b);
        expect.returns("balance(\"full\")", ledger.balance("full"), Long.MAX_VALUE);
        expect.thrown("balance(\"typo\")", IllegalArgumentException.class, () -> ledger.balance("typo"));
        expect.is("The history", brief(ledger.history()), brief(history));
    }

    private static List<Transfer> insert(Transfer transfer, int position) {
        List<Transfer> batch = new ArrayList<>(GOOD);
        batch.add(position, transfer);
        return Collections.unmodifiableList(batch);
    }

    private static String call(List<Transfer> batch) {
        return "apply(" + brief(batch) + ")";
    }

    private static String brief(List<Transfer> transfers) {
        return transfers.stream()
                .map(t -> t == null ? "null" : t.from() + "->" + t.to() + " " + t.cents())
                .collect(Collectors.joining(", "));
    }

    private record Bad(Transfer transfer, Class<? extends Throwable> type) {}
}
