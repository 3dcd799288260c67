package grader;

import defaultmethodtrap.LockedStock;
import defaultmethodtrap.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;

class DefaultMethodTrapGrader extends Grader {
    private static final List<String> METHODS = List.of("units", "setUnits", "products", "reserve", "receive", "total");

    @Check("last-unit")
    void sellsTheLastUnitOnce() {
        expect.given("stock = new LockedStock(shelf), with one kettle on the shelf", "line = an order for one kettle");
        Gate gate = threads.gate("line.quantity()");
        Stock stock = new LockedStock(new Shelf());
        Actor<Boolean> a = threads.call("A", "reserve(line)", () -> stock.reserve(kettle(gate::pass)));
        Actor<Boolean> b = threads.call("B", "reserve(line)", () -> stock.reserve(kettle(gate::pass)));
        gate.open();
        boolean soldToA = Boolean.TRUE.equals(a.result());
        boolean soldToB = Boolean.TRUE.equals(b.result());
        expect.that(soldToA != soldToB, soldToA ? "Both were sold the only kettle." : "Neither was sold the kettle.");
    }

    /** The first pair shows a method with a lock of its own, and the second a lock that its holders share. */
    @Check("takes-turns")
    void letsNoCallInWhileAnotherRuns() {
        for (String method : METHODS) {
            keepsApart(method, "units");
            keepsApart(method, method);
        }
    }

    @Check("forwards")
    void handsEachCallToTheSameMethod() {
        for (boolean available : new boolean[] {true, false}) {
            Database database = new Database(available);
            Stock stock = new LockedStock(database);
            for (String method : METHODS) {
                expect.given(
                        "stock = new LockedStock(database), which has its own version of every method",
                        "stock." + code(method));
                database.calls.clear();
                Object result = call(stock, method, kettle(() -> {}));
                expect.that(
                        database.calls.equals(List.of(code(method))),
                        "The database should have got that one call, but got:\n    " + database.calls);
                expect.returns("stock." + code(method), result, call(database, method, kettle(() -> {})));
            }
        }
    }

    @Check("survives-failure")
    void passesExceptionsOnAndUnlocks() {
        for (String method : METHODS) {
            expect.given("stock = new LockedStock(shelf)", "the shelf throws IllegalStateException at its next call");
            RuntimeException failure = new IllegalStateException("offline");
            Shelf shelf = new Shelf();
            shelf.onStep = step -> {
                if (shelf.calls.get() == 1) {
                    throw failure;
                }
            };
            Stock stock = new LockedStock(shelf);
            Actor<?> a = threads.run("A", code(method), () -> call(stock, method, kettle(() -> {})));
            expect.that(
                    a.failure().equals(Optional.of(failure)),
                    "The shelf's exception did not reach A as it was thrown.");
            threads.run("B", code("units"), () -> stock.units("kettle")).result();
        }
    }

    @Check("old-stocks")
    void leavesOldImplementationsWorking() throws Exception {
        Object result = client.run("""
                class OldStock implements Stock {
                    int kettles = 5;
                    public int units(String product) { return kettles; }
                    public void setUnits(String product, int units) { kettles = units; }
                    public List<String> products() { return List.of("kettle"); }
                }
                record Kettles(String product, int quantity) implements Stock.Line {}
                Stock stock = new OldStock();
                stock.receive(new Kettles("kettle", 4));
                stock.reserve(new Kettles("kettle", 2));
                stock.reserve(new Kettles("kettle", 8));
                return stock.total();""");
        expect.returns("stock.total()", result, 7);
    }

    /** Pauses each of the new methods between two of its steps, and each old one inside the wrapped stock. */
    private void keepsApart(String method, String second) {
        expect.given("stock = new LockedStock(shelf)");
        String place = switch (method) {
            case "reserve", "receive" -> "line.quantity()";
            case "total" -> "the list from shelf.products()";
            default -> "shelf." + method + "()";
        };
        Gate gate = threads.gate(place);
        Shelf shelf = new Shelf();
        Consumer<String> pause = now -> {
            if (now.equals(place) && shelf.calls.get() > 0) {
                gate.pass();
            }
        };
        shelf.onStep = pause;
        Stock stock = new LockedStock(shelf);
        Stock.Line line = kettle(() -> pause.accept("line.quantity()"));
        Actor<?> a = threads.run("A", code(method), () -> call(stock, method, line));
        int callsOfA = shelf.calls.get();
        Actor<?> b = threads.run("B", code(second), () -> call(stock, second, kettle(() -> {})));
        expect.that(
                a.isDone() || shelf.calls.get() == callsOfA,
                "B's call reached the shelf in the middle of A's " + code(method) + ".");
        gate.open();
        a.result();
        b.result();
    }

    private static Object call(Stock stock, String method, Stock.Line line) {
        return switch (method) {
            case "units" -> stock.units("kettle");
            case "products" -> stock.products();
            case "reserve" -> stock.reserve(line);
            case "total" -> stock.total();
            case "receive" -> {
                stock.receive(line);
                yield "nothing";
            }
            default -> {
                stock.setUnits("kettle", 9);
                yield "nothing";
            }
        };
    }

    private static String code(String method) {
        return switch (method) {
            case "units" -> "units(\"kettle\")";
            case "setUnits" -> "setUnits(\"kettle\", 9)";
            case "reserve", "receive" -> method + "(line)";
            default -> method + "()";
        };
    }

    private static Stock.Line kettle(Runnable onQuantity) {
        return new Stock.Line() {
            @Override
            public String product() {
                return "kettle";
            }

            @Override
            public int quantity() {
                onQuantity.run();
                return 1;
            }
        };
    }

    /** A stock written for version 1, with one kettle. */
    private static final class Shelf implements Stock {
        private final AtomicInteger calls = new AtomicInteger();
        private volatile Consumer<String> onStep = step -> {};
        private volatile int kettles = 1;

        @Override
        public int units(String product) {
            enter("shelf.units()");
            return kettles;
        }

        @Override
        public void setUnits(String product, int units) {
            enter("shelf.setUnits()");
            kettles = units;
        }

        @Override
        public List<String> products() {
            enter("shelf.products()");
            return new ArrayList<>(List.of("kettle")) {
                @Override
                public Stream<String> stream() {
                    onStep.accept("the list from shelf.products()");
                    return super.stream();
                }
            };
        }

        private void enter(String step) {
            calls.incrementAndGet();
            onStep.accept(step);
        }
    }

    /** A stock written for version 2, which notes the calls that it gets. */
    private static final class Database implements Stock {
        private final List<String> calls = new ArrayList<>();
        private final boolean available;

        Database(boolean available) {
            this.available = available;
        }

        @Override
        public int units(String product) {
            calls.add("units(\"" + product + "\")");
            return 12;
        }

        @Override
        public void setUnits(String product, int units) {
            calls.add("setUnits(\"" + product + "\", " + units + ")");
        }

        @Override
        public List<String> products() {
            calls.add("products()");
            return List.of("kettle", "toaster");
        }

        @Override
        public boolean reserve(Line line) {
            calls.add("reserve(" + name(line) + ")");
            return available;
        }

        @Override
        public void receive(Line line) {
            calls.add("receive(" + name(line) + ")");
        }

        @Override
        public int total() {
            calls.add("total()");
            return 31;
        }

        private static String name(Line line) {
            return line != null && line.product().equals("kettle") && line.quantity() == 1 ? "line" : "another line";
        }
    }
}
