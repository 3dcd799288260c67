package liskov;

import java.util.List;

/** The clinic's front desk. */
public final class Reception {
    private Reception() {}

    /** Puts a new patient on the first list that takes them, and returns their place on it, from 1; 0 if none does. */
    public static int admit(Patient patient, List<? extends WaitingList> lists) {
        for (WaitingList list : lists) {
            if (list.offer(patient)) {
                return list.waiting().indexOf(patient) + 1;
            }
        }
        return 0;
    }
}
