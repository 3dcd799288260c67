package liskov;

import java.util.ArrayList;
import java.util.List;

/** The clinic's front desk. */
public final class Reception {
    private Reception() {}

    /** Puts a new patient on the first list that takes them, and returns their place on it, from 1; 0 if none does. */
    public static int admit(Patient patient, List<? extends WaitingList> lists) {
        for (WaitingList list : lists) {
            if (list instanceof CappedList capped && capped.isFull()) {
                continue;
            }
            if (list instanceof ChildrensList && patient.age() >= 16) {
                continue;
            }
            if (list.offer(patient)) {
                List<Patient> waiting = new ArrayList<>(list.waiting());
                if (list instanceof TriageList) {
                    waiting.sort(TriageList.ORDER);
                }
                return waiting.indexOf(patient) + 1;
            }
        }
        return 0;
    }
}
