package prototype;

/** The sounds from which a track can start. "chapel" and "garage" are built in. */
public final class Presets {
    /**
     * Returns a new patch with the settings of a preset.
     *
     * @throws IllegalArgumentException if no preset has this name
     */
    public Patch create(String name) {
        return switch (name) {
            case "chapel" -> chapel();
            case "garage" -> garage();
            default -> throw new IllegalArgumentException("No preset is called " + name);
        };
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
