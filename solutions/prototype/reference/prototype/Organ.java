package prototype;

import java.util.Arrays;

/** An organ with four drawbars, which all start at 0. */
public final class Organ implements Patch {
    private final int[] drawbars = new int[4];

    /** Pulls a drawbar, counted from 0, to a level. */
    public void pull(int drawbar, int level) {
        drawbars[drawbar] = level;
    }

    @Override
    public Organ copy() {
        Organ copy = new Organ();
        System.arraycopy(drawbars, 0, copy.drawbars, 0, drawbars.length);
        return copy;
    }

    @Override
    public String settings() {
        return "organ " + Arrays.toString(drawbars);
    }
}
