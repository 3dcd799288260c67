package prototype;

import java.util.ArrayList;
import java.util.List;

/** A row of pads, each of which plays a sample. */
public final class DrumKit implements Patch {
    private final List<Pad> pads = new ArrayList<>();

    /** Adds a pad at volume 100. */
    public void addPad(String sample) {
        pads.add(new Pad(sample));
    }

    /** Sets the volume of a pad, counted from 0. */
    public void setVolume(int pad, int volume) {
        pads.get(pad).volume = volume;
    }

    @Override
    public String settings() {
        return "drums "
                + pads.stream().map(pad -> pad.sample + "@" + pad.volume).toList();
    }

    private static final class Pad {
        private final String sample;
        private int volume = 100;

        Pad(String sample) {
            this.sample = sample;
        }
    }
}
