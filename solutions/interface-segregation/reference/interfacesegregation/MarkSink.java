package interfacesegregation;

/** Somewhere to put marks. */
@FunctionalInterface
public interface MarkSink {
    /**
     * Adds a mark.
     *
     * @throws IllegalArgumentException if the pupil is not enrolled
     */
    void record(String pupil, int mark);
}
