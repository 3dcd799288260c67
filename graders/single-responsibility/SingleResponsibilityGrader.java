package grader;

import com.sun.source.tree.ClassTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import singleresponsibility.OvertimeReport;
import singleresponsibility.layout.TextLayout;
import singleresponsibility.model.Overtime;
import singleresponsibility.model.Shift;
import singleresponsibility.parsing.TimesheetParser;
import singleresponsibility.rules.OvertimeRules;

class SingleResponsibilityGrader extends Grader {
    private static final String ROOT = "singleresponsibility";

    @Check("same-report")
    void printsTheSameReport() {
        reports("", "No overtime\n");
        reports("E1,08:00,18:00\n".repeat(4), "No overtime\n");
        reports("E1,08:00,18:00\n".repeat(4) + "\nE1,09:00,15:00\n", "E1: 6:00 (needs approval)\n");
        reports("E2,20:00,10:00\n".repeat(3) + "E1,06:00,19:15\n".repeat(3), "E1: 0:15\nE2: 2:30\n");
        expect.given();
        expect.thrown(
                "new OvertimeReport().from(\"E1,08:00\")",
                IllegalArgumentException.class,
                () -> new OvertimeReport().from("E1,08:00"));
    }

    @Check("parser")
    void theParserOnlyReads() {
        String text = "E9,08:00,17:00\n \nE2,22:30,01:00\nE9,10:00,10:45";
        expect.returns(
                "parse(" + expect.show(text) + ")",
                new TimesheetParser().parse(text),
                List.of(new Shift("E9", 540), new Shift("E2", 150), new Shift("E9", 45)));
        String instant = "E4,12:00,12:00";
        expect.returns(
                "parse(" + expect.show(instant) + ")",
                new TimesheetParser().parse(instant),
                List.of(new Shift("E4", 0)));
        for (String line : List.of("E1", "E1,08:00,12:00,13:00")) {
            expect.thrown(
                    "parse(" + expect.show(line) + ")",
                    IllegalArgumentException.class,
                    () -> new TimesheetParser().parse(line));
        }
        client.compilesAlone(ROOT + ".parsing", ROOT + ".model");
    }

    @Check("rules")
    void theRulesOnlyDecide() {
        OvertimeRules rules = new OvertimeRules();
        for (int last : new int[] {0, 1, 300, 301, 360, 361}) {
            List<Shift> shifts = new ArrayList<>(Collections.nCopies(4, new Shift("E1", 600)));
            shifts.add(new Shift("E1", last));
            int extra = last > 360 ? last - 30 : last;
            expect.given("shifts = four of 600 minutes and one of " + last + ", all by E1");
            expect.returns(
                    "rules.assess(shifts)",
                    rules.assess(List.copyOf(shifts)),
                    extra == 0 ? List.of() : List.of(new Overtime("E1", extra, extra > 300)));
        }
        expect.given("shifts = three of 800 minutes each by E20 and then by E19, and one by E5");
        List<Shift> shifts = Stream.of("E20", "E20", "E20", "E19", "E19", "E19", "E5")
                .map(badge -> new Shift(badge, 800))
                .toList();
        expect.returns(
                "rules.assess(shifts)",
                rules.assess(shifts),
                List.of(new Overtime("E19", 30, false), new Overtime("E20", 30, false)));
        expect.given();
        client.compilesAlone(ROOT + ".rules", ROOT + ".model");
    }

    @Check("layout")
    void theLayoutOnlyPrints() {
        renders("No overtime\n");
        renders("E1: 1:05\n", new Overtime("E1", 65, false));
        renders("E1: 0:20 (needs approval)\n", new Overtime("E1", 20, true));
        renders("E9: 12:00\nE1: 0:00\n", new Overtime("E9", 720, false), new Overtime("E1", 0, false));
        expect.given();
        client.compilesAlone(ROOT + ".layout", ROOT + ".model");
    }

    @Check("assembles")
    void theReportOnlyConnectsItsStages() {
        List<Shift> shifts = List.of(new Shift("Z", 900), new Shift("A", 0));
        List<Overtime> entries = List.of(new Overtime("Z", 0, true), new Overtime("A", 999, false));
        Map<String, Object> got = new HashMap<>();
        expect.given("report = new OvertimeReport(parser, rules, layout), from three lambdas with fixed answers");
        OvertimeReport report = new OvertimeReport(
                text -> {
                    got.put("parser", text);
                    return shifts;
                },
                parsed -> {
                    got.put("rules", parsed);
                    return entries;
                },
                assessed -> {
                    got.put("layout", assessed);
                    return "<table/>";
                });
        expect.returns("report.from(\"<week/>\")", report.from("<week/>"), "<table/>");
        expect.is("What the parser was given", got.get("parser"), "<week/>");
        expect.is("What the rules were given", got.get("rules"), shifts);
        expect.is("What the layout was given", got.get("layout"), entries);

        expect.given();
        for (String stage : List.of("parsing.TimesheetParser", "rules.OvertimeRules", "layout.TextLayout")) {
            Node<ClassTree> type = syntax.type(ROOT + "." + stage);
            expect.that(
                    syntax.references(type.element().orElseThrow()).stream()
                            .flatMap(use -> use.enclosing(ClassTree.class).stream())
                            .anyMatch(user -> !user.equals(type)),
                    "No other class uses " + type.tree().getSimpleName()
                            + ", so a change to it would not reach the standard report.");
        }
    }

    private void reports(String timesheet, String report) {
        expect.given("timesheet = " + expect.show(timesheet));
        expect.returns("new OvertimeReport().from(timesheet)", new OvertimeReport().from(timesheet), report);
    }

    private void renders(String text, Overtime... entries) {
        expect.given("entries = " + expect.show(entries) + ", from another country's rules");
        expect.returns("render(entries)", new TextLayout().render(List.of(entries)), text);
    }
}
