package composedvalidators;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** A form as it was sent in. Either date may be null, and the employee may be blank. Both days are days of leave. */
public record LeaveRequest(String employee, LocalDate firstDay, LocalDate lastDay, int daysLeft) {
    /** Returns the length of the leave. It needs both dates. */
    public long days() {
        return ChronoUnit.DAYS.between(firstDay, lastDay) + 1;
    }
}
