package interfacesegregation;

import java.util.List;

/** A school's marks for one year. */
public interface Gradebook {
    /** Returns the pupils' ids, in the order of their enrolment. */
    List<String> pupils();

    /** Returns a pupil's marks, oldest first. */
    List<Integer> marksOf(String pupil);

    /**
     * Adds a mark.
     *
     * @throws IllegalArgumentException if the pupil is not enrolled
     */
    void record(String pupil, int mark);

    /** Adds a pupil, unless they are enrolled already. */
    void enrol(String pupil);
}
