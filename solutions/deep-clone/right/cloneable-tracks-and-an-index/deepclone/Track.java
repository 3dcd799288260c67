package deepclone;

import java.util.ArrayList;
import java.util.List;

/** A song, as it is set up for one place in one playlist. */
public final class Track implements Cloneable {
    private final String title;
    private List<Integer> cues = new ArrayList<>();
    private int gain;

    public Track(String title) {
        this.title = title;
    }

    @Override
    public Track clone() throws CloneNotSupportedException {
        Track copy = (Track) super.clone();
        copy.cues = new ArrayList<>(cues);
        return copy;
    }

    public String title() {
        return title;
    }

    /** Returns the change of volume, in decibels. */
    public int gain() {
        return gain;
    }

    public void setGain(int decibels) {
        gain = decibels;
    }

    /** Returns the seconds to which the DJ can jump, in the order in which they were added. */
    public List<Integer> cues() {
        return List.copyOf(cues);
    }

    public void addCue(int second) {
        cues.add(second);
    }
}
