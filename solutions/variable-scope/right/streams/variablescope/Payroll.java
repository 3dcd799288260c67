package variablescope;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Weekly wages. */
public final class Payroll {
    /** One worker's week. Each worker has a badge of their own. */
    public record Timesheet(String badge, int hours, int centsPerHour) {}

    private static final int STANDARD_WEEK = 40;

    private Payroll() {}

    /** Returns each worker's pay in cents, by badge. Each hour beyond the standard week is paid double. */
    public static Map<String, Integer> wages(List<Timesheet> sheets) {
        return sheets.stream().collect(Collectors.toMap(Timesheet::badge, Payroll::cents));
    }

    private static int cents(Timesheet sheet) {
        return Math.max(sheet.hours(), 2 * sheet.hours() - STANDARD_WEEK) * sheet.centsPerHour();
    }

    /** Returns the hours worked by the warehouse's own staff and the agency's together. */
    public static int totalHours(List<Timesheet> staff, List<Timesheet> agency) {
        return Stream.concat(staff.stream(), agency.stream())
                .mapToInt(Timesheet::hours)
                .sum();
    }
}
