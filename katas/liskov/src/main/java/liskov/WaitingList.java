package liskov;

import java.util.List;
import java.util.Optional;

/** The patients who wait for one doctor. Each kind of list decides whom it takes, and in what order it calls them. */
public interface WaitingList {
    /**
     * Adds a patient, and returns true. If the patient is already waiting here, or this list will not take them, it
     * returns false and changes nothing.
     */
    boolean offer(Patient patient);

    /** Removes and returns the first patient of {@link #waiting}; empty if nobody waits. */
    Optional<Patient> callNext();

    /** Returns who waits, in the order in which they would be called. Later changes do not show in the result. */
    List<Patient> waiting();
}
