package singleresponsibility.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import singleresponsibility.model.Overtime;
import singleresponsibility.model.Shift;

/** Knows the agreement on working time. All amounts are minutes. */
public final class OvertimeRules {
    private static final int LONGEST_WITHOUT_BREAK = 6 * 60;
    private static final int BREAK = 30;
    private static final int WEEK = 38 * 60;
    private static final int MOST_WITHOUT_APPROVAL = 5 * 60;

    /** Returns the overtime of those who have any in a week's shifts, in the order of their badges. */
    public List<Overtime> assess(List<Shift> shifts) {
        Map<String, Integer> paid = new TreeMap<>();
        for (Shift shift : shifts) {
            paid.merge(shift.badge(), paidMinutes(shift), Integer::sum);
        }
        List<Overtime> overtime = new ArrayList<>();
        paid.forEach((badge, minutes) -> {
            int extra = minutes - WEEK;
            if (extra > 0) {
                overtime.add(new Overtime(badge, extra, extra > MOST_WITHOUT_APPROVAL));
            }
        });
        return List.copyOf(overtime);
    }

    private static int paidMinutes(Shift shift) {
        return shift.minutes() > LONGEST_WITHOUT_BREAK ? shift.minutes() - BREAK : shift.minutes();
    }
}
