package grader;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Reordering;
import noordinals.TicketStatus;

class NoOrdinalsGrader extends Grader {
    private final Reordering reordering = new Reordering(this);

    @Check("stored-codes")
    void usesTheStoredCodes() {
        List<TicketStatus> statuses = List.of(
                TicketStatus.NEW,
                TicketStatus.ASSIGNED,
                TicketStatus.SOLVED,
                TicketStatus.CLOSED,
                TicketStatus.WAITING);
        for (int code = 1; code <= statuses.size(); code++) {
            TicketStatus status = statuses.get(code - 1);
            expect.returns("TicketStatus.fromCode(" + code + ")", TicketStatus.fromCode(code), status);
            expect.returns(status.name() + ".code()", status.code(), code);
        }
    }

    /** Compares the code with itself, so that a wrong code fails only the check above. */
    @Check("survives-reordering")
    void keepsItsCodesInAnyOrder() throws Exception {
        Map<?, ?> after = (Map<?, ?>) reordering.run("""
                Map<Object, Object> answers = new HashMap<>();
                for (TicketStatus status : TicketStatus.values()) {
                    answers.put(status.name(), status.code());
                    answers.put(status.code(), TicketStatus.fromCode(status.code()).name());
                }
                return answers;""", TicketStatus.class);
        for (TicketStatus status : TicketStatus.values()) {
            Object code = after.get(status.name());
            expect.that(
                    code.equals(status.code()),
                    status.name() + ".code() changed from " + status.code() + " to " + code + ".");
            String before = TicketStatus.fromCode(status.code()).name();
            expect.that(
                    before.equals(after.get(code)),
                    "TicketStatus.fromCode(" + code + ") changed from " + before + " to " + after.get(code) + ".");
        }
    }

    @Check("board-order")
    void keepsTheOrder() {
        expect.is(
                "The order of the constants",
                Arrays.stream(TicketStatus.values()).map(Enum::name).collect(Collectors.joining(", ")),
                "NEW, ASSIGNED, WAITING, SOLVED, CLOSED");
    }

    @Check("unknown-codes")
    void refusesUnknownCodes() {
        for (int code : new int[] {0, 6, -1, 99}) {
            expect.thrown(
                    "TicketStatus.fromCode(" + code + ")",
                    IllegalArgumentException.class,
                    () -> TicketStatus.fromCode(code));
        }
    }
}
