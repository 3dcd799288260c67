package composedvalidators;

import java.util.List;

/** Checks requests for leave before they go to a manager. */
public final class LeaveValidator {
    public LeaveValidator() {}

    /** Returns what is wrong with a request. The list is empty if nothing is. */
    public List<String> validate(LeaveRequest request) {
        if (request.employee().isBlank()) {
            return List.of("employee is missing");
        }
        if (request.firstDay() == null || request.lastDay() == null) {
            return List.of("dates are missing");
        }
        if (request.lastDay().isBefore(request.firstDay())) {
            return List.of("ends before it starts");
        }
        if (request.days() > 21) {
            return List.of("longer than 21 days");
        }
        if (request.days() > request.daysLeft()) {
            return List.of("not enough days left");
        }
        return List.of();
    }
}
