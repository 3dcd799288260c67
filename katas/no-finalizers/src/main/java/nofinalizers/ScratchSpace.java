package nofinalizers;

/** Temporary storage in one slot of a volume, for use by one thread. */
public final class ScratchSpace {
    private final Volume volume;
    private final int slot;

    /** Reserves a slot. */
    public ScratchSpace(Volume volume) {
        this.volume = volume;
        this.slot = volume.reserve();
    }

    /** Adds text at the end. */
    public void append(String text) {
        volume.append(slot, text);
    }

    /** Returns all the text so far. */
    public String contents() {
        return volume.read(slot);
    }

    @Override
    @SuppressWarnings({"deprecation", "removal"})
    protected void finalize() {
        volume.free(slot);
    }
}
