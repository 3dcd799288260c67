package factorymethod;

/** A run of samples in some format. */
public interface Chunk {
    /** Appends a sample. */
    void add(int sample);

    /** Returns the samples so far, in this chunk's format. */
    String encode();
}
