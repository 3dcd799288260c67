package grader;

import command.Command;
import command.Desk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;

class CommandGrader extends Grader {
    private static final int MANY = 3_000;
    private static final List<Integer> VALUES = List.of(90, 30, -40, 130, Integer.MAX_VALUE, Integer.MIN_VALUE);

    private final List<String> calls = new ArrayList<>();

    @Check("levels")
    void movesTheLevels() throws Exception {
        property.holds(60, draw -> {
            Rehearsal rehearsal = new Rehearsal();
            for (int[] move : moves(draw, 2)) {
                rehearsal.change(move);
            }
        });
        Rehearsal rehearsal = new Rehearsal();
        rehearsal.change(new int[] {0, 0, 0});
        expect.thrown("desk.set(2, 50)", IndexOutOfBoundsException.class, () -> rehearsal.desk.set(2, 50));
        expect.thrown("desk.nudge(-1, 5)", IndexOutOfBoundsException.class, () -> rehearsal.desk.nudge(-1, 5));
        expect.then("desk.set(2, 50) and desk.nudge(-1, 5), which both throw");
        rehearsal.undo();

        for (int value = 0; value < VALUES.size(); value++) {
            Rehearsal pushed = new Rehearsal();
            pushed.change(new int[] {0, 0, 0});
            pushed.change(new int[] {1, 0, value});
        }
    }

    @Check("undo")
    void undoesEveryChange() throws Exception {
        property.holds(150, draw -> {
            Rehearsal rehearsal = new Rehearsal();
            for (int[] move : moves(draw, 3)) {
                if (move[0] == 3) {
                    rehearsal.undo();
                } else {
                    rehearsal.change(move);
                }
            }
            rehearsal.undoAll();
        });

        expect.given("desk = new Desk(1)", MANY + " calls of desk.set");
        Desk desk = new Desk(1);
        for (int i = 1; i <= MANY; i++) {
            desk.set(0, i % 100);
        }
        for (int i = 1; i <= MANY; i++) {
            expect.returns("desk.undo() number " + i, desk.undo(), true);
            expect.returns("desk.level(0), after undo number " + i + ",", desk.level(0), (MANY - i) % 100);
        }
    }

    @Check("redo")
    void redoesUntilANewStep() throws Exception {
        property.holds(200, draw -> {
            Rehearsal rehearsal = new Rehearsal();
            for (int[] move : moves(draw, 6)) {
                if (move[0] < 3) {
                    rehearsal.change(move);
                } else if (move[0] < 5) {
                    rehearsal.undo();
                } else {
                    redo(rehearsal);
                }
            }
            rehearsal.undoAll();
            for (int i = 0; i < rehearsal.states.size(); i++) {
                redo(rehearsal);
            }
        });
    }

    @Check("queue")
    void appliesQueuedCommandsOnGo() {
        expect.given("desk = new Desk(2)");
        Desk desk = new Desk(2);
        step("desk.set(0, 50), desk.undo()", () -> {
            desk.set(0, 50);
            desk.undo();
        });
        step("desk.queue(smoke), desk.queue(fan), desk.queue(smoke)", () -> queue(desk, "smoke", "fan", "smoke"));
        moved("desk.redo()", desk::redo, true);
        step("desk.go()", desk::go, "smoke.apply", "fan.apply", "smoke.apply");
        step("desk.go()", desk::go);
        moved("desk.undo()", desk::undo, true, "smoke.revert");
        moved("desk.undo()", desk::undo, true, "fan.revert");
        step("desk.go()", desk::go);
        moved("desk.redo()", desk::redo, true, "fan.apply");
        step("desk.queue(snow)", () -> queue(desk, "snow"));
        step("desk.go()", desk::go, "snow.apply");
        moved("desk.redo()", desk::redo, false);
        for (String name : List.of("snow", "fan", "smoke")) {
            moved("desk.undo()", desk::undo, true, name + ".revert");
        }
        expect.returns("desk.level(0)", desk.level(0), 50);
        moved("desk.undo()", desk::undo, true);
        expect.returns("desk.level(0)", desk.level(0), 0);
    }

    @Check("failing-command")
    void survivesACommandThatThrows() {
        expect.given("smoke, jammed and fan are queued, and jammed.apply() throws IllegalStateException");
        Desk desk = new Desk(2);
        queue(desk, "smoke", "jammed", "fan");
        Runnable failingGo = () -> expect.thrown("desk.go()", IllegalStateException.class, desk::go);
        step("desk.go()", failingGo, "smoke.apply", "jammed.apply");
        step("desk.go()", desk::go, "fan.apply");
        moved("desk.undo()", desk::undo, true, "fan.revert");
        moved("desk.undo()", desk::undo, true, "smoke.revert");
        moved("desk.undo()", desk::undo, false);
        step("desk.queue(jammed)", () -> queue(desk, "jammed"));
        step("desk.go()", failingGo, "jammed.apply");
        moved("desk.redo()", desk::redo, true, "smoke.apply");
    }

    private void queue(Desk desk, String... names) {
        Map<String, Command> effects = new HashMap<>();
        for (String name : names) {
            desk.queue(effects.computeIfAbsent(name, Effect::new));
        }
    }

    private void step(String code, Runnable action, String... wanted) {
        expect.then(code);
        calls.clear();
        action.run();
        expect.is("The list of calls to commands in the last step", calls, List.of(wanted));
    }

    private void moved(String code, BooleanSupplier action, boolean result, String... wanted) {
        step(code, () -> expect.returns("The last " + code, action.getAsBoolean(), result), wanted);
    }

    private void redo(Rehearsal rehearsal) {
        boolean possible = rehearsal.at < rehearsal.states.size() - 1;
        expect.then("desk.redo()");
        expect.returns("The last desk.redo()", rehearsal.desk.redo(), possible);
        rehearsal.at += possible ? 1 : 0;
        rehearsal.agrees();
    }

    private static int limited(long level) {
        return (int) Math.max(0, Math.min(100, level));
    }

    /** Each move is a kind, a channel, and the index of a value. */
    private static List<int[]> moves(Draw draw, int lastKind) {
        return draw.list(1, 10, () ->
                new int[] {draw.between(0, lastKind), draw.between(0, 1), draw.between(0, VALUES.size() - 1)});
    }

    /** A desk, and beside it every state in its history. */
    private final class Rehearsal {
        private final Desk desk = new Desk(2);
        private final List<int[]> states = new ArrayList<>(List.<int[]>of(new int[2]));
        private int at;

        Rehearsal() {
            expect.given("desk = new Desk(2)");
        }

        void change(int[] move) {
            int channel = move[1];
            int value = VALUES.get(move[2]);
            int[] next = states.get(at).clone();
            if (move[0] == 0) {
                expect.then("desk.set(" + channel + ", " + value + ")");
                desk.set(channel, value);
                next[channel] = limited(value);
            } else if (move[0] == 1) {
                expect.then("desk.nudge(" + channel + ", " + value + ")");
                desk.nudge(channel, value);
                next[channel] = limited((long) next[channel] + value);
            } else {
                expect.then("desk.blackout()");
                desk.blackout();
                Arrays.fill(next, 0);
            }
            states.subList(++at, states.size()).clear();
            states.add(next);
            agrees();
        }

        void undo() {
            expect.then("desk.undo()");
            expect.returns("The last desk.undo()", desk.undo(), at > 0);
            at = Math.max(0, at - 1);
            agrees();
        }

        void undoAll() {
            for (int left = at; left >= 0; left--) {
                undo();
            }
        }

        void agrees() {
            for (int channel = 0; channel < 2; channel++) {
                expect.returns("desk.level(" + channel + ")", desk.level(channel), states.get(at)[channel]);
            }
        }
    }

    private final class Effect implements Command {
        private final String name;

        Effect(String name) {
            this.name = name;
        }

        @Override
        public void apply() {
            calls.add(name + ".apply");
            if (name.equals("jammed")) {
                throw new IllegalStateException("jammed");
            }
        }

        @Override
        public void revert() {
            calls.add(name + ".revert");
        }
    }
}
