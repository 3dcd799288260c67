package nofinalizers;

/** Temporary storage in one slot of a volume, for use by one thread. Once closed, it refuses to be used. */
public final class ScratchSpace implements AutoCloseable {
    private final Volume volume;
    private final int slot;
    private boolean closed;

    /** Reserves a slot, until {@link #close} is called. */
    public ScratchSpace(Volume volume) {
        this.volume = volume;
        this.slot = volume.reserve();
    }

    /** Adds text at the end. */
    public void append(String text) {
        requireOpen();
        volume.append(slot, text);
    }

    /** Returns all the text so far. */
    public String contents() {
        requireOpen();
        return volume.read(slot);
    }

    /** Frees the slot. Closing again does nothing. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            volume.free(slot);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("This scratch space is closed");
        }
    }
}
