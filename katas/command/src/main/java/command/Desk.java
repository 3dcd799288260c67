package command;

import java.util.Arrays;

/**
 * The levels of a theatre's lamps. Channels count from 0, and one that does not exist is refused with an
 * {@link IndexOutOfBoundsException}. Levels start at 0, and stop at 0 and at 100 however far they are pushed.
 */
public final class Desk {
    private static final int NONE = -1;

    private final int[] levels;
    private int lastChannel = NONE;
    private int lastLevel;

    public Desk(int channels) {
        levels = new int[channels];
    }

    public int level(int channel) {
        return levels[channel];
    }

    /** Moves a channel to a level. */
    public void set(int channel, int level) {
        lastLevel = levels[channel];
        lastChannel = channel;
        levels[channel] = limited(level);
    }

    /** Moves a channel up or down by an amount. */
    public void nudge(int channel, int amount) {
        levels[channel] = limited((long) levels[channel] + amount);
        lastChannel = NONE;
    }

    /** Moves every channel to 0. */
    public void blackout() {
        Arrays.fill(levels, 0);
        lastChannel = NONE;
    }

    /** Takes back the last change, and returns whether it could. */
    public boolean undo() {
        if (lastChannel == NONE) {
            return false;
        }
        levels[lastChannel] = lastLevel;
        lastChannel = NONE;
        return true;
    }

    private static int limited(long level) {
        return (int) Math.max(0, Math.min(100, level));
    }
}
