package prototype;

import java.util.ArrayList;
import java.util.List;

public final class DrumKit implements Patch {
    private record Pad(String sample, int volume) {}

    private final List<Pad> pads = new ArrayList<>();

    public void addPad(String sample) {
        pads.add(new Pad(sample, 100));
    }

    public void setVolume(int pad, int volume) {
        pads.set(pad, new Pad(pads.get(pad).sample(), volume));
    }

    public Patch copy() {
        DrumKit twin = new DrumKit();
        twin.pads.addAll(pads);
        return twin;
    }

    public String settings() {
        return "drums "
                + pads.stream().map(pad -> pad.sample() + "@" + pad.volume()).toList();
    }
}
