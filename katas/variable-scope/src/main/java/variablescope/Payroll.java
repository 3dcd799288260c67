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
        int hours;
        int overtime = 0;
        int cents;

        for (Timesheet sheet : sheets) {
            hours = sheet.hours();
            if (hours > STANDARD_WEEK) {
                overtime = hours - STANDARD_WEEK;
            }
            cents = (hours + overtime) * sheet.centsPerHour();
            pay.put(sheet.badge(), cents);
        }
        return pay;
    }

    /** Returns the hours worked by the warehouse's own staff and the agency's together. */
    public static int totalHours(List<Timesheet> staff, List<Timesheet> agency) {
        int total = 0;
        int i = 0;

        while (i < staff.size()) {
            total += staff.get(i).hours();
            i++;
        }
        while (i < agency.size()) {
            total += agency.get(i).hours();
            i++;
        }
        return total;
    }
}
