package deepclone;

import java.util.ArrayList;
import java.util.List;

/** A song, as it is set up for one place in one playlist. */
public final class Track {
    private final String title;
    private final List<Integer> cues = new ArrayList<>();
    private int gain;

    public Track(String title) {
        this.title = title;
    }

    /** Creates an independent copy of a track. */
    public Track(Track original) {
        title = original.title;
        cues.addAll(original.cues);
        gain = original.gain;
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
