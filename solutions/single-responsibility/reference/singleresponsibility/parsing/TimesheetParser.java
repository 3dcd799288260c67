package singleresponsibility.parsing;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import singleresponsibility.model.Shift;

/** Knows the time clock's file format. */
public final class TimesheetParser {
    private static final int MINUTES_PER_DAY = 24 * 60;

    /**
     * Reads lines such as {@code E17,22:00,06:30}. Blank lines are skipped, and a shift that ends earlier than it starts
     * runs over midnight.
     *
     * @throws IllegalArgumentException if a line does not have three fields
     */
    public List<Shift> parse(String timesheet) {
        return timesheet
                .lines()
                .filter(line -> !line.isBlank())
                .map(TimesheetParser::shift)
                .toList();
    }

    private static Shift shift(String line) {
        String[] fields = line.split(",");
        if (fields.length != 3) {
            throw new IllegalArgumentException("Not a shift: " + line);
        }
        Duration between = Duration.between(LocalTime.parse(fields[1]), LocalTime.parse(fields[2]));
        int minutes = Math.floorMod(between.toMinutes(), MINUTES_PER_DAY);
        return new Shift(fields[0], minutes);
    }
}
