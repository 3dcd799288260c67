package composedvalidators;

import java.util.List;

/** Checks requests for leave before they go to a manager. */
public final class LeaveValidator {
    private static final Rule<LeaveRequest> NAMED =
            Rule.require(request -> !request.employee().isBlank(), "employee is missing");
    private static final Rule<LeaveRequest> DATED =
            Rule.require(request -> request.firstDay() != null && request.lastDay() != null, "dates are missing");
    private static final Rule<LeaveRequest> IN_ORDER =
            Rule.require(request -> !request.lastDay().isBefore(request.firstDay()), "ends before it starts");
    private static final Rule<LeaveRequest> SHORT_ENOUGH =
            Rule.require(request -> request.days() <= 21, "longer than 21 days");
    private static final Rule<LeaveRequest> COVERED =
            Rule.require(request -> request.days() <= request.daysLeft(), "not enough days left");

    private final Rule<LeaveRequest> rule;

    /** Creates a validator with the company's rules. */
    public LeaveValidator() {
        this(standard());
    }

    /** Creates a validator that applies this rule and no other. */
    public LeaveValidator(Rule<LeaveRequest> rule) {
        this.rule = rule;
    }

    /** Returns the company's rules. */
    public static Rule<LeaveRequest> standard() {
        return NAMED.and(DATED.then(IN_ORDER).then(SHORT_ENOUGH.and(COVERED)));
    }

    /** Returns what is wrong with a request. The list is empty if nothing is. */
    public List<String> validate(LeaveRequest request) {
        return rule.check(request);
    }
}
