package interfacesegregation;

import java.util.List;

/** Marks that can be read. */
public interface MarkSource {
    /** Returns the pupils' ids, in the order of their enrolment. */
    List<String> pupils();

    /** Returns a pupil's marks, oldest first. */
    List<Integer> marksOf(String pupil);
}
