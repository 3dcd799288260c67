package prototype;

import java.util.HashMap;
import java.util.Map;

/** The sounds from which a track can start. "chapel" and "garage" are built in. */
public final class Presets {
    private final Map<String, Patch> masters = new HashMap<>();

    /** Starts with the built-in presets. */
    public Presets() {
        save("chapel", chapel());
        save("garage", garage());
    }

    /** Keeps the patch's present settings under a name, in place of any preset of that name. */
    public void save(String name, Patch patch) {
        masters.put(name, patch.copy());
    }

    /**
     * Returns a new patch with the settings of a preset.
     *
     * @throws IllegalArgumentException if no preset has this name
     */
    public Patch create(String name) {
        Patch master = masters.get(name);
        if (master == null) {
            throw new IllegalArgumentException("No preset is called " + name);
        }
        return master.copy();
    }

    private static Patch chapel() {
        Organ organ = new Organ();
        organ.pull(0, 8);
        organ.pull(2, 4);
        return organ;
    }

    private static Patch garage() {
        DrumKit kit = new DrumKit();
        kit.addPad("kick");
        kit.addPad("snare");
        kit.setVolume(1, 80);
        return kit;
    }
}
