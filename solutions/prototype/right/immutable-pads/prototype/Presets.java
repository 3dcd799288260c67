package prototype;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

public class Presets {
    private final Map<String, Supplier<Patch>> saved = new TreeMap<>();

    public Presets save(String name, Patch patch) {
        saved.put(name, patch.copy()::copy);
        return this;
    }

    public Patch create(String name) {
        if (saved.containsKey(name)) {
            return saved.get(name).get();
        }
        if (name.equals("chapel")) {
            Organ organ = new Organ();
            organ.pull(0, 8);
            organ.pull(2, 4);
            return organ;
        }
        if (name.equals("garage")) {
            DrumKit kit = new DrumKit();
            kit.addPad("kick");
            kit.addPad("snare");
            kit.setVolume(1, 80);
            return kit;
        }
        throw new IllegalArgumentException(name);
    }
}
