package grader;

import com.sun.source.tree.ExpressionTree;
import executearound.Database;
import executearound.FrontDesk;
import executearound.Transactions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import kata.probe.Refusal;

class ExecuteAroundGrader extends Grader {
    private static final String RUN = "transactions.run(work)";

    @Check("front-desk")
    void checksInAndMovesAsBefore() throws Exception {
        Hotel hotel = new Hotel();
        FrontDesk desk = new FrontDesk(hotel);
        expect.given("G1 is in room 11, and the other rooms are free");
        expect.returns("desk.checkIn(12, \"G2\")", desk.checkIn(12, "G2"), true);
        expect.then("desk.checkIn(12, \"G2\")");
        expect.returns("desk.checkIn(12, \"G3\")", desk.checkIn(12, "G3"), false);
        expect.thrown("desk.move(11, 12)", IllegalStateException.class, () -> desk.move(11, 12));
        expect.thrown("desk.move(20, 21)", IllegalStateException.class, () -> desk.move(20, 21));
        expect.returns("desk.move(11, 14)", desk.move(11, 14), "G1");
        expect.then("desk.move(11, 14)");
        expect.is("What the database has committed", hotel.committed, new TreeMap<>(Map.of(12, "G2", 14, "G1")));
    }

    @Check("commits")
    void commitsWorkThatReturns() throws Exception {
        Hotel hotel = new Hotel();
        Transactions transactions = new Transactions(hotel);
        for (Object result : Arrays.asList(expect.token("a receipt"), false, null)) {
            hotel.log.clear();
            expect.given("the work calls rooms.occupy(12, \"G2\"), and returns " + result);
            Object returned = transactions.run(rooms -> {
                rooms.occupy(12, "G2");
                return result;
            });
            expect.same(RUN, returned, result);
            expect.is("The database's log", hotel.log, List.of("begin", "occupy", "commit"));
        }
    }

    @Check("rolls-back")
    void rollsBackAndThrowsTheFirstFailure() {
        for (boolean rollbackFails : new boolean[] {false, true}) {
            for (String kind : List.of("an unchecked exception", "a checked exception", "an Error", "")) {
                Hotel hotel = new Hotel();
                Throwable failure = switch (kind) {
                    case "an unchecked exception" -> new IllegalArgumentException("no such room");
                    case "a checked exception" -> new IOException("the key printer is offline");
                    case "an Error" -> new NoClassDefFoundError("KeyPrinter");
                    default -> hotel.failIn("commit");
                };
                List<Throwable> suppressed = rollbackFails ? List.of(hotel.failIn("rollback")) : List.of();
                expect.given("the work calls rooms.vacate(11), and "
                        + (kind.isEmpty() ? "returns, but commit() fails" : "throws " + kind)
                        + (rollbackFails ? "; rollback() fails too" : ""));
                Throwable thrown = expect.thrown(
                        RUN,
                        Throwable.class,
                        () -> new Transactions(hotel).run(rooms -> {
                            rooms.vacate(11);
                            return kind.isEmpty() ? "done" : raise(failure);
                        }));
                expect.that(
                        thrown.equals(failure),
                        () -> RUN + " should have thrown that very failure, but threw " + expect.describe(thrown));
                expect.is(
                        "The database's log",
                        hotel.log,
                        kind.isEmpty()
                                ? List.of("begin", "vacate", "commit", "rollback")
                                : List.of("begin", "vacate", "rollback"));
                expect.is("Its list of suppressed exceptions", List.of(thrown.getSuppressed()), suppressed);
            }
        }
    }

    @Check("typed")
    void theCompilerKnowsWhatTheWorkMayDo() {
        shape.type("executearound.Transactions");
        client.compiles("""
                Transactions transactions = new Transactions(null);
                Optional<String> guest = transactions.run(rooms -> rooms.guestIn(11));
                try {
                    int key = transactions.run(rooms -> new StringReader("key").read());
                } catch (IOException e) {
                }""");
        String setUp = "Transactions transactions = new Transactions(null);";
        client.rejects(setUp, "transactions.run(rooms -> new StringReader(\"key\").read());", Refusal.UNHANDLED);
        client.rejects(setUp, "transactions.run(rooms -> { rooms.commit(); return 0; });", Refusal.ABSENT);
    }

    @Check("one-place")
    void theDeskLeavesTransactionsToTheRunner() {
        leavesNothingOpen("desk.checkIn(11, \"G2\")", desk -> desk.checkIn(11, "G2"));
        leavesNothingOpen("desk.checkIn(12, \"G2\")", desk -> desk.checkIn(12, "G2"));
        leavesNothingOpen("desk.move(20, 21)", desk -> desk.move(20, 21));
        leavesNothingOpen("desk.move(11, 12)", desk -> desk.move(11, 12));
        leavesNothingOpen("desk.move(11, 11)", desk -> desk.move(11, 11));
        expect.given();
        List<Node<ExpressionTree>> inDesk =
                syntax.type("executearound.FrontDesk").find(ExpressionTree.class);
        syntax.forbid(
                inDesk.stream()
                        .filter(node -> node.refersTo("executearound.Database", "begin")
                                || node.refersTo("executearound.Database.Transaction", "commit", "rollback"))
                        .toList(),
                "FrontDesk still begins or ends transactions by itself:");

        goesThroughRun("desk.checkIn(12, \"G2\")", desk -> desk.checkIn(12, "G2"));
        goesThroughRun("desk.move(11, 14)", desk -> desk.move(11, 14));
    }

    private void goesThroughRun(String call, Consumer<FrontDesk> action) {
        Hotel hotel = new Hotel();
        action.accept(new FrontDesk(() -> {
            boolean inRun = StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getMethodName().equals("run")
                                    && frame.getClassName().startsWith("executearound.")));
            expect.that(
                    inRun, () -> call + " begins a transaction at " + expect.caller() + ", outside Transactions.run.");
            return hotel.begin();
        }));
    }

    private void leavesNothingOpen(String call, Consumer<FrontDesk> action) {
        expect.given(call + ", with G1 in room 11 and the other rooms free");
        Hotel hotel = new Hotel();
        expect.attempt(() -> action.accept(new FrontDesk(hotel)));
        List<String> marks = hotel.log.stream()
                .filter(List.of("begin", "commit", "rollback")::contains)
                .toList();
        expect.that(
                marks.equals(List.of("begin", "commit")) || marks.equals(List.of("begin", "rollback")),
                "The action should begin one transaction and end it, but the database's log is " + hotel.log + ".");
    }

    private static String raise(Throwable failure) throws IOException {
        if (failure instanceof IOException checked) {
            throw checked;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) failure;
    }

    private static final class Hotel implements Database {
        final List<String> log = new ArrayList<>();
        Map<Integer, String> committed = new TreeMap<>(Map.of(11, "G1"));
        private final Map<String, RuntimeException> failures = new HashMap<>();

        RuntimeException failIn(String call) {
            return failures.computeIfAbsent(call, name -> new IllegalStateException(name + " lost the connection"));
        }

        private void note(String call) {
            log.add(call);
            if (failures.containsKey(call)) {
                throw failures.get(call);
            }
        }

        @Override
        public Database.Transaction begin() {
            note("begin");
            Map<Integer, String> draft = new TreeMap<>(committed);
            return new Database.Transaction() {
                @Override
                public Optional<String> guestIn(int room) {
                    note("guestIn");
                    return Optional.ofNullable(draft.get(room));
                }

                @Override
                public void occupy(int room, String guest) {
                    note("occupy");
                    draft.put(room, guest);
                }

                @Override
                public void vacate(int room) {
                    note("vacate");
                    draft.remove(room);
                }

                @Override
                public void commit() {
                    note("commit");
                    committed = new TreeMap<>(draft);
                }

                @Override
                public void rollback() {
                    note("rollback");
                }
            };
        }
    }
}
