package command;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Queue;

/**
 * The levels of a theatre's lamps. Channels count from 0, and one that does not exist is refused with an
 * {@link IndexOutOfBoundsException}. Levels start at 0, and stop at 0 and at 100 however far they are pushed.
 */
public final class Desk {
    private final int[] levels;
    private final Queue<Command> waiting = new ArrayDeque<>();
    private final Deque<Command> done = new ArrayDeque<>();
    private final Deque<Command> undone = new ArrayDeque<>();

    public Desk(int channels) {
        levels = new int[channels];
    }

    public int level(int channel) {
        return levels[channel];
    }

    /** Moves a channel to a level. */
    public void set(int channel, int level) {
        perform(new Move(channel, limited(level)));
    }

    /** Moves a channel up or down by an amount. */
    public void nudge(int channel, int amount) {
        set(channel, limited((long) levels[channel] + amount));
    }

    /** Moves every channel to 0. */
    public void blackout() {
        perform(new Blackout());
    }

    /** Lines a command up for the next {@link #go}. */
    public void queue(Command command) {
        waiting.add(command);
    }

    /** Applies the queued commands, oldest first. One that throws is dropped, and those after it stay queued. */
    public void go() {
        while (!waiting.isEmpty()) {
            perform(waiting.remove());
        }
    }

    /** Takes back the latest step that is in effect, and returns whether there was one. */
    public boolean undo() {
        if (done.isEmpty()) {
            return false;
        }
        done.element().revert();
        undone.push(done.pop());
        return true;
    }

    /** Repeats the step that was most recently undone, and returns whether there was one. */
    public boolean redo() {
        if (undone.isEmpty()) {
            return false;
        }
        undone.element().apply();
        done.push(undone.pop());
        return true;
    }

    private void perform(Command command) {
        command.apply();
        done.push(command);
        undone.clear();
    }

    private static int limited(long level) {
        return (int) Math.max(0, Math.min(100, level));
    }

    private final class Move implements Command {
        private final int channel;
        private final int level;
        private int before;

        Move(int channel, int level) {
            this.channel = channel;
            this.level = level;
        }

        @Override
        public void apply() {
            before = levels[channel];
            levels[channel] = level;
        }

        @Override
        public void revert() {
            levels[channel] = before;
        }
    }

    private final class Blackout implements Command {
        private final int[] before = new int[levels.length];

        @Override
        public void apply() {
            System.arraycopy(levels, 0, before, 0, levels.length);
            Arrays.fill(levels, 0);
        }

        @Override
        public void revert() {
            System.arraycopy(before, 0, levels, 0, levels.length);
        }
    }
}
