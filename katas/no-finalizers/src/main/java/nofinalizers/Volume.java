package nofinalizers;

/** A fast disk with a fixed number of slots. A slot that has been freed is handed out again. */
public interface Volume {
    /** Takes an empty slot, and returns its number. */
    int reserve();

    void append(int slot, String text);

    String read(int slot);

    /** Gives a slot back. Call it once for each {@link #reserve}. */
    void free(int slot);
}
