package grader;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import minicontainer.Container;

class MiniContainerGrader extends Grader {
    private static final String CLASSES =
            "the constructors are Desk(Loans, Holds), Loans(Index), Holds(Index) and ShelfIndex()";
    private static final String BIND = "container.bind(Index.class, ShelfIndex.class)";

    @Check("provides")
    void suppliersWorkAsBefore() {
        Container container = new Container();
        expect.thrown(
                "container.get(Index.class), with nothing provided,",
                IllegalStateException.class,
                () -> container.get(Index.class));
        for (int i = 0; i < 2; i++) {
            expect.given("container.provide(ShelfIndex.class, a supplier of first and then second)");
            List<ShelfIndex> both = List.of(new ShelfIndex(), new ShelfIndex());
            Iterator<ShelfIndex> next = both.iterator();
            container.provide(ShelfIndex.class, next::next);
            for (ShelfIndex index : both) {
                expect.that(
                        index.equals(container.get(ShelfIndex.class)),
                        "container.get(ShelfIndex.class) did not return the supplier's next object.");
            }
        }
    }

    @Check("injects")
    void buildsClassesThatItHasNeverSeen() {
        expect.given(CLASSES, BIND, "desk = container.get(Desk.class)");
        Container container = new Container();
        container.bind(Index.class, ShelfIndex.class);
        Desk desk = expect.notNull("container.get(Desk.class)", container.get(Desk.class));
        expect.that(
                desk.loans() != null && desk.loans().index() instanceof ShelfIndex,
                "The desk has no Loans with a ShelfIndex in it.");
        expect.that(
                !desk.loans().index().equals(desk.holds().index()),
                "Loans and Holds got the same ShelfIndex, though nothing is shared.");

        expect.given(CLASSES, BIND, "container.provide(ShelfIndex.class, () -> index)");
        Container provided = new Container();
        ShelfIndex index = new ShelfIndex();
        provided.bind(Index.class, ShelfIndex.class);
        provided.provide(ShelfIndex.class, () -> index);
        expect.same(
                "container.get(Loans.class).index()", provided.get(Loans.class).index(), index);

        expect.then("container.provide(Index.class, a supplier of something else)");
        Index other = new Index() {};
        provided.provide(Index.class, () -> other);
        expect.that(other.equals(provided.get(Index.class)), "container.get(Index.class) ignores the latest provide.");
        expect.then(BIND);
        provided.bind(Index.class, ShelfIndex.class);
        expect.that(index.equals(provided.get(Index.class)), "container.get(Index.class) ignores the latest bind.");

        expect.given("the constructor is Transfer(ShelfIndex from, ShelfIndex to)", "container.get(Transfer.class)");
        Transfer transfer = expect.notNull("container.get(Transfer.class)", new Container().get(Transfer.class));
        expect.that(
                !identical(transfer.from(), transfer.to()),
                "Both arguments are the same ShelfIndex, though nothing is shared.");

        expect.given("Stamp has one public constructor, Stamp(), and another that is not public");
        expect.notNull("container.get(Stamp.class)", new Container().get(Stamp.class));

        expect.given();
        client.rejects("", "new Container().bind(Runnable.class, String.class);", Refusal.TYPES);
    }

    @Check("shares")
    void makesASharedTypeOncePerContainer() {
        for (Class<? extends Index> type : List.of(ShelfIndex.class, Index.class)) {
            String name = type.getSimpleName();
            expect.given(CLASSES, "container.share(" + name + ".class)", "container.share(Loans.class)", BIND);
            Container container = sharing(type);
            expect.then("desk = container.get(Desk.class)");
            Desk desk = container.get(Desk.class);
            expect.same(
                    "desk.holds().index()", desk.holds().index(), desk.loans().index());
            expect.same(
                    "container.get(" + name + ".class)",
                    container.get(type),
                    desk.loans().index());
            expect.same("container.get(Loans.class)", container.get(Loans.class), desk.loans());
            expect.that(
                    !identical(container.get(Holds.class), desk.holds()),
                    "container.get(Holds.class) returned the desk's Holds, though Holds is not shared.");
            expect.that(
                    !sharing(type).get(type).equals(desk.loans().index()),
                    "A second container, set up the same way, returned the first one's " + name + ".");
        }

        expect.given("container.provide(Index.class, supplier)", "container.share(Index.class)");
        Container container = new Container();
        List<Index> made = new ArrayList<>();
        container.provide(Index.class, () -> {
            made.add(new ShelfIndex());
            return made.get(made.size() - 1);
        });
        container.share(Index.class);
        expect.is("The number of calls to the supplier", made.size(), 0);
        expect.then("container.get(Desk.class), whose Loans and Holds each need an Index");
        container.get(Desk.class);
        expect.is("The number of calls to the supplier", made.size(), 1);
        expect.then("container.get(Printer.class), whose constructor throws");
        expect.attempt(() -> container.get(Printer.class));
        expect.then("container.get(Index.class)");
        container.get(Index.class);
        expect.is("The number of calls to the supplier", made.size(), 1);
    }

    @Check("cycles")
    void namesTheTypesInACycle() {
        expect.given(
                "the constructors are Fines(ShelfIndex, Notices), Notices(Ledger) and PaperLedger(Fines)",
                "container.bind(Ledger.class, PaperLedger.class)");
        Container container = new Container();
        container.bind(Ledger.class, PaperLedger.class);
        String message = refusal(container, Fines.class);
        expect.that(
                message.matches("(?s).*Fines.*Notices.*PaperLedger.*Fines.*") && !message.contains("ShelfIndex"),
                "The message should name the cycle in order, from Fines back to Fines, and not ShelfIndex. It is "
                        + plain(message) + ".");

        expect.then("container.get(Fines.class), which threw");
        expect.then("container.provide(Ledger.class, a supplier that needs nothing)");
        container.provide(Ledger.class, () -> new Ledger() {});
        expect.succeeds("container.get(Fines.class)", () -> container.get(Fines.class));
    }

    @Check("failures")
    void explainsWhatItCannotMake() {
        expect.given("Loans(Index) needs an interface that is not bound", "container = new Container()");
        names(refusal(new Container(), Loans.class), "Index");
        expect.given("Scanner has two public constructors", "container = new Container()");
        names(refusal(new Container(), Scanner.class), "Scanner");
        expect.given("Catalogue is an abstract class with a public constructor", "container = new Container()");
        names(refusal(new Container(), Catalogue.class), "Catalogue");
        expect.given("Archive has only a private constructor", "container = new Container()");
        names(refusal(new Container(), Archive.class), "Archive");

        expect.given("the constructor of Printer throws UnsupportedOperationException", "container = new Container()");
        Container container = new Container();
        for (String call : List.of("container.get(Printer.class)", "A second container.get(Printer.class)")) {
            expect.thrown(call, UnsupportedOperationException.class, () -> container.get(Printer.class));
        }
        expect.given("the constructor of Till throws ServiceConfigurationError", "container = new Container()");
        expect.thrown(
                "container.get(Till.class)", ServiceConfigurationError.class, () -> new Container().get(Till.class));
    }

    private static Container sharing(Class<? extends Index> type) {
        Container container = new Container();
        container.share(type);
        container.share(Loans.class);
        container.bind(Index.class, ShelfIndex.class);
        return container;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean identical(Object a, Object b) {
        return a == b;
    }

    private String refusal(Container container, Class<?> type) {
        String call = "container.get(" + type.getSimpleName() + ".class)";
        return String.valueOf(expect.thrown(call, IllegalStateException.class, () -> container.get(type))
                .getMessage());
    }

    private void names(String message, String type) {
        expect.that(message.contains(type), "The message should name " + type + ", but is " + plain(message) + ".");
    }

    private String plain(String message) {
        return expect.show(message.replaceAll("grader\\.MiniContainerGrader[$.]", ""));
    }

    public interface Index {}

    public static final class ShelfIndex implements Index {
        @Override
        public String toString() {
            return "a ShelfIndex";
        }
    }

    public record Loans(Index index) {}

    public record Holds(Index index) {}

    public record Desk(Loans loans, Holds holds) {}

    public record Transfer(ShelfIndex from, ShelfIndex to) {}

    public record Fines(ShelfIndex index, Notices notices) {}

    public record Notices(Ledger ledger) {}

    public interface Ledger {}

    public record PaperLedger(Fines fines) implements Ledger {}

    public record Scanner(ShelfIndex index) {
        public Scanner() {
            this(new ShelfIndex());
        }
    }

    public static final class Stamp {
        public Stamp() {
            this(21);
        }

        Stamp(int days) {}
    }

    public static final class Till {
        public Till() {
            throw new ServiceConfigurationError("no card reader");
        }
    }

    public abstract static class Catalogue {
        public Catalogue() {}
    }

    public static final class Archive {
        private Archive() {}
    }

    public static final class Printer {
        public Printer() {
            throw new UnsupportedOperationException("out of paper");
        }
    }
}
