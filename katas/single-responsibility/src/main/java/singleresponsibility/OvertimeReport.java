package singleresponsibility;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The weekly overtime report for the personnel office. */
public final class OvertimeReport {
    public OvertimeReport() {}

    /**
     * Turns a week's timesheet, with lines such as {@code E17,22:00,06:30}, into the report. Blank lines are skipped,
     * and a shift that ends earlier than it starts runs over midnight.
     *
     * <p>A shift of more than 6 hours includes an unpaid break of 30 minutes. Paid time beyond 38 hours is overtime, and
     * more than 5 hours of it needs approval. Only employees with overtime are reported, in the order of their badges.
     *
     * @throws IllegalArgumentException if a line does not have three fields
     */
    public String from(String timesheet) {
        Map<String, Integer> paid = new TreeMap<>();
        for (String line : timesheet.lines().filter(text -> !text.isBlank()).toList()) {
            String[] fields = line.split(",");
            if (fields.length != 3) {
                throw new IllegalArgumentException("Not a shift: " + line);
            }
            Duration between = Duration.between(LocalTime.parse(fields[1]), LocalTime.parse(fields[2]));
            int minutes = Math.floorMod(between.toMinutes(), 24 * 60);
            paid.merge(fields[0], minutes > 6 * 60 ? minutes - 30 : minutes, Integer::sum);
        }
        StringBuilder report = new StringBuilder();
        paid.forEach((badge, minutes) -> {
            int extra = minutes - 38 * 60;
            if (extra > 0) {
                report.append(String.format(Locale.ROOT, "%s: %d:%02d", badge, extra / 60, extra % 60));
                report.append(extra > 5 * 60 ? " (needs approval)\n" : "\n");
            }
        });
        return report.isEmpty() ? "No overtime\n" : report.toString();
    }
}
