package variablescope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Weekly wages. */
public final class Payroll {
    /** One worker's week. Each worker has a badge of their own. */
    public record Timesheet(String badge, int hours, int centsPerHour) {}

    private static final int STANDARD_WEEK = 40;

    private Payroll() {}

    /** Returns each worker's pay in cents, by badge. Each hour beyond the standard week is paid double. */
    public static Map<String, Integer> wages(List<Timesheet> sheets) {
        Map<String, Integer> pay = new LinkedHashMap<>();
        for (Timesheet sheet : sheets) {
            int overtime = Math.max(0, sheet.hours() - STANDARD_WEEK);
            pay.put(sheet.badge(), (sheet.hours() + overtime) * sheet.centsPerHour());
        }
        return pay;
    }

    /** Returns the hours worked by the warehouse's own staff and the agency's together. */
    public static int totalHours(List<Timesheet> staff, List<Timesheet> agency) {
        int total = 0;
        for (Timesheet sheet : staff) {
            total += sheet.hours();
        }
        for (Timesheet sheet : agency) {
            total += sheet.hours();
        }
        return total;
    }
}
