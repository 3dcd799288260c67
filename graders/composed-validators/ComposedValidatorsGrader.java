package grader;

import composedvalidators.LeaveRequest;
import composedvalidators.LeaveValidator;
import composedvalidators.Rule;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;

class ComposedValidatorsGrader extends Grader {
    private static final LocalDate FIRST = LocalDate.of(2030, 7, 1);

    @Check("single-faults")
    void aRequestWithOneFaultGetsItsOldMessage() {
        Function<LeaveRequest, List<String>> validate = new LeaveValidator()::validate;
        reports("validate", validate, request("E1", 1, 1));
        reports("validate", validate, request(" ", 5, 5), "employee is missing");
        reports("validate", validate, request("E1", 21, 21));
        reports("validate", validate, new LeaveRequest("E1", null, FIRST, 5), "dates are missing");
        reports("validate", validate, new LeaveRequest("E1", FIRST, null, 5), "dates are missing");
        reports("validate", validate, request("E1", 0, 5), "ends before it starts");
        reports("validate", validate, request("E1", 22, 30), "longer than 21 days");
        reports("validate", validate, request("E1", 6, 5), "not enough days left");
    }

    @Check("all-errors")
    void everyErrorIsReportedAtOnce() {
        reportsAll("validate", new LeaveValidator()::validate);
    }

    @Check("combines")
    void unseenRulesCombineInAnyShape() throws Exception {
        property.holds(150, draw -> {
            List<String> ran = new ArrayList<>();
            List<String> names = new ArrayList<>();
            Built built = build(draw, 3, names, ran);
            expect.given(names.toArray(String[]::new));
            expect.then("rule = " + built.code());
            expect.returns("rule.check(\"text\")", built.rule().check("text"), built.errors());
            expect.is("The list of rules that ran", ran, built.runs());
        });
    }

    @Check("stateless")
    void rulesAreLeftAsTheyWere() {
        List<String> kept = new ArrayList<>(List.of("a1"));
        Rule<String> a = text -> kept;
        Rule<String> b = Rule.require(text -> !text.isEmpty(), "b1");
        Rule<String> c = Rule.require(text -> false, "c1");
        expect.given(
                "a always returns the same ArrayList, [\"a1\"]",
                "b = Rule.require(text -> !text.isEmpty(), \"b1\")",
                "c = Rule.require(text -> false, \"c1\")",
                "both = a.and(b)",
                "both.and(c)",
                "b.then(c)");
        Rule<String> both = a.and(b);
        both.and(c);
        b.then(c);
        List<String> first = both.check("");
        expect.returns("both.check(\"\")", first, List.of("a1", "b1"));
        expect.then("first = both.check(\"\")");
        expect.is("The list that belongs to a", kept, List.of("a1"));
        expect.returns("both.check(\"x\")", both.check("x"), List.of("a1"));
        expect.returns("b.check(\"x\")", b.check("x"), List.of());
        expect.then("both.check(\"x\")");
        expect.is("first", first, List.of("a1", "b1"));
    }

    @Check("own-rules")
    void aTeamCanAddOrReplaceRules() {
        reportsAll("LeaveValidator.standard().check", LeaveValidator.standard()::check);
        Rule<LeaveRequest> week = Rule.require(request -> request.days() <= 7, "a week at most");
        String alone = "new LeaveValidator(aWeekAtMost).validate";
        reports(alone, new LeaveValidator(week)::validate, request("", 30, 0), "a week at most");
        reports(alone, new LeaveValidator(week)::validate, request("", 7, 0));
        reports(
                "new LeaveValidator(standard().and(aWeekAtMost)).validate",
                new LeaveValidator(LeaveValidator.standard().and(week))::validate,
                request("E1", 9, 8),
                "not enough days left",
                "a week at most");
        reports("Afterwards, new LeaveValidator().validate", new LeaveValidator()::validate, request("E1", 9, 9));
    }

    private void reportsAll(String name, Function<LeaveRequest, List<String>> validate) {
        reports(name, validate, request("E1", 22, 5), "longer than 21 days", "not enough days left");
        reports(
                name,
                validate,
                request("", 22, 5),
                "employee is missing",
                "longer than 21 days",
                "not enough days left");
        reports(name, validate, new LeaveRequest("", null, null, 0), "employee is missing", "dates are missing");
        reports(name, validate, request("", 0, -2), "employee is missing", "ends before it starts");
        reports(name, validate, request("E1", 3, 3));
    }

    private void reports(
            String name, Function<LeaveRequest, List<String>> validate, LeaveRequest request, String... errors) {
        expect.given("request = " + request);
        expect.returns(name + "(request)", validate.apply(request), List.of(errors));
    }

    private static LeaveRequest request(String employee, int days, int daysLeft) {
        return new LeaveRequest(employee, FIRST, FIRST.plusDays(days - 1L), daysLeft);
    }

    /** A rule, how it was written, what it must report, and which of its parts must run. */
    private record Built(Rule<String> rule, String code, List<String> errors, List<String> runs) {}

    private Built build(Draw draw, int depth, List<String> story, List<String> ran) {
        int kind = depth == 0 ? 0 : draw.between(0, 2);
        if (kind == 0) {
            String name = Character.toString('a' + story.size());
            List<String> errors = draw.oneOf(List.of(
                    List.of(), List.of(name + "1"), List.of(), List.of(name + "2", name + "1"), List.of("bad")));
            story.add(name + " = text -> " + expect.show(errors));
            Rule<String> rule = text -> {
                ran.add(name);
                return errors;
            };
            return new Built(rule, name, errors, List.of(name));
        }
        Built left = build(draw, depth - 1, story, ran);
        Built right = build(draw, depth - 1, story, ran);
        boolean skips = kind == 2 && !left.errors().isEmpty();
        return new Built(
                kind == 1 ? left.rule().and(right.rule()) : left.rule().then(right.rule()),
                left.code() + (kind == 1 ? ".and(" : ".then(") + right.code() + ")",
                skips
                        ? left.errors()
                        : Stream.concat(left.errors().stream(), right.errors().stream())
                                .toList(),
                skips
                        ? left.runs()
                        : Stream.concat(left.runs().stream(), right.runs().stream())
                                .toList());
    }
}
