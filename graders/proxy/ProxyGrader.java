package grader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kata.probe.Check;
import kata.probe.Grader;
import proxy.Manuscript;
import proxy.ReadingRoom;
import proxy.StandIn;
import proxy.Vault;

class ProxyGrader extends Grader {
    private final Tapes vault = new Tapes();
    private final Set<String> allowed = new HashSet<>(Set.of("MS 1", "MS 3"));

    @Check("lays-out")
    void laysOutWhatThePassAllows() {
        expect.given("the pass allows MS 1 and MS 3", "desk = room.layOut([MS 3, MS 2, MS 1], pass)");
        List<? extends Manuscript> desk =
                new ReadingRoom(vault).layOut(List.of("MS 3", "MS 2", "MS 1"), allowed::contains);
        expect.is(
                "The list of shelf marks on the desk",
                desk.stream().map(Manuscript::shelfMark).toList(),
                List.of("MS 3", "MS 1"));
        expect.returns("desk.get(0).page(2)", desk.get(0).page(2), "MS 3, page 2");
        expect.returns("desk.get(1).page(1)", desk.get(1).page(1), "MS 1, page 1");
    }

    @Check("lazy")
    void fetchesOnceAndLate() {
        expect.given("desk = room.layOut([MS 1, MS 3], pass)");
        List<? extends Manuscript> desk = new ReadingRoom(vault).layOut(List.of("MS 1", "MS 3"), allowed::contains);
        fetched(0);
        expect.that(
                desk.stream().allMatch(StandIn.class::isInstance), "The desk holds something other than stand-ins.");

        StandIn standIn = standIn();
        expect.then("standIn.shelfMark(), standIn.pagesServed()");
        expect.returns("standIn.shelfMark()", standIn.shelfMark(), "MS 1");
        standIn.pagesServed();
        fetched(0);

        expect.then("the vault fails once, with UncheckedIOException");
        vault.jammed = true;
        expect.thrown("standIn.page(1)", UncheckedIOException.class, () -> standIn.page(1));
        vault.jammed = false;
        expect.then("standIn.page(1) throws that, and the vault recovers");
        expect.thrown("standIn.page(99)", IndexOutOfBoundsException.class, () -> standIn.page(99));
        expect.then("standIn.page(99) throws, as there is no such page");
        for (int page = 1; page <= 2; page++) {
            expect.returns("standIn.page(" + page + ")", standIn.page(page), "MS 1, page " + page);
            expect.then("standIn.page(" + page + ")");
            fetched(1);
        }
    }

    @Check("guarded")
    void asksThePassEveryTime() {
        StandIn standIn = standIn();
        for (int round = 0; round < 2; round++) {
            expect.then("the pass is withdrawn");
            allowed.remove("MS 1");
            int reads = vault.reads;
            expect.thrown("standIn.page(1)", SecurityException.class, () -> standIn.page(1));
            expect.then("standIn.page(1) is refused");
            fetched(round);
            expect.that(vault.reads == reads, "The refused call still read a page of the real manuscript.");
            expect.then("the pass is restored");
            allowed.add("MS 1");
            expect.returns("standIn.page(1)", standIn.page(1), "MS 1, page 1");
            expect.then("standIn.page(1)");
        }

        expect.then("standIn.close(), and the pass is withdrawn");
        standIn.close();
        allowed.remove("MS 1");
        expect.thrown("standIn.page(1)", SecurityException.class, () -> standIn.page(1));

        expect.given("desk = room.layOut([MS 3], pass)", "the pass is withdrawn");
        Manuscript laidOut = new ReadingRoom(vault)
                .layOut(List.of("MS 3"), allowed::contains)
                .get(0);
        allowed.clear();
        expect.thrown("desk.get(0).page(1)", SecurityException.class, () -> laidOut.page(1));
    }

    @Check("counted")
    void countsServedPages() {
        standIn().page(1);
        StandIn standIn = standIn();
        expect.then("another stand-in has served a page");
        expect.returns("standIn.pagesServed()", standIn.pagesServed(), 0);
        expect.then("standIn.page(1), standIn.page(2), standIn.page(1)");
        List.of(1, 2, 1).forEach(standIn::page);
        expect.returns("standIn.pagesServed()", standIn.pagesServed(), 3);
        expect.then("standIn.page(99), which does not exist");
        expect.attempt(() -> standIn.page(99));
        expect.returns("standIn.pagesServed()", standIn.pagesServed(), 3);
        expect.then("standIn.page(1), after the pass is withdrawn");
        allowed.clear();
        expect.attempt(() -> standIn.page(1));
        expect.returns("standIn.pagesServed()", standIn.pagesServed(), 3);
    }

    @Check("closes")
    void closesOnlyWhatItFetched() {
        for (int fetches = 0; fetches < 2; fetches++) {
            StandIn standIn = standIn();
            if (fetches == 1) {
                expect.then("standIn.page(1)");
                standIn.page(1);
            }
            for (int i = 0; i < 2; i++) {
                expect.then("standIn.close()");
                standIn.close();
                fetched(fetches);
                expect.is("The number of close() calls on the real manuscript", vault.closes, fetches);
            }
            expect.thrown("standIn.page(1)", IllegalStateException.class, () -> standIn.page(1));
            expect.then("standIn.page(1) is refused");
            fetched(fetches);
            expect.returns("standIn.shelfMark()", standIn.shelfMark(), "MS 1");
        }
    }

    private StandIn standIn() {
        expect.given("standIn = new StandIn(\"MS 1\", vault, pass)");
        return new StandIn("MS 1", vault, allowed::contains);
    }

    private void fetched(int times) {
        expect.that(
                vault.callers.size() == times,
                () -> "The number of fetches from the vault is " + vault.callers.size() + ", but should be " + times
                        + "." + (vault.callers.isEmpty() ? "" : " They came from " + vault.callers + "."));
    }

    private final class Tapes implements Vault {
        private final List<String> callers = new ArrayList<>();
        private boolean jammed;
        private int reads;
        private int closes;

        @Override
        public Manuscript fetch(String shelfMark) {
            if (jammed) {
                throw new UncheckedIOException(new IOException("tape jammed"));
            }
            callers.add(expect.caller());
            return new Manuscript() {
                private boolean closed;

                @Override
                public String shelfMark() {
                    return shelfMark;
                }

                @Override
                public String page(int number) {
                    if (closed) {
                        throw new IllegalStateException("closed");
                    }
                    reads++;
                    return shelfMark + ", page " + (Objects.checkIndex(number - 1, 9) + 1);
                }

                @Override
                public void close() {
                    closed = true;
                    closes++;
                }
            };
        }
    }
}
