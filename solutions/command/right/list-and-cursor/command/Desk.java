package command;

import java.util.ArrayList;
import java.util.List;

public class Desk {
    private record Step(Runnable forth, Runnable back) {}

    private final List<Step> history = new ArrayList<>();
    private final List<Command> cues = new ArrayList<>();
    private int cursor;
    private int[] levels;

    public Desk(int channels) {
        levels = new int[channels];
    }

    public int level(int channel) {
        return levels[channel];
    }

    public void set(int channel, int level) {
        int[] next = levels.clone();
        next[channel] = Math.max(0, Math.min(100, level));
        show(next);
    }

    public void nudge(int channel, int amount) {
        set(channel, levels[channel] + Math.min(100, amount));
    }

    public void blackout() {
        show(new int[levels.length]);
    }

    public Desk queue(Command command) {
        cues.add(command);
        return this;
    }

    public void go() {
        while (!cues.isEmpty()) {
            Command command = cues.remove(0);
            take(new Step(command::apply, command::revert));
        }
    }

    public boolean undo() {
        if (cursor == 0) {
            return false;
        }
        history.get(--cursor).back().run();
        return true;
    }

    public boolean redo() {
        if (cursor == history.size()) {
            return false;
        }
        history.get(cursor++).forth().run();
        return true;
    }

    private void show(int[] next) {
        int[] old = levels;
        take(new Step(() -> levels = next, () -> levels = old));
    }

    private void take(Step step) {
        step.forth().run();
        history.subList(cursor, history.size()).clear();
        history.add(step);
        cursor++;
    }
}
