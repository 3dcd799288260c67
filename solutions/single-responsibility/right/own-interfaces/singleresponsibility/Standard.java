package singleresponsibility;

import singleresponsibility.layout.TextLayout;
import singleresponsibility.parsing.TimesheetParser;
import singleresponsibility.rules.OvertimeRules;

final class Standard {
    static final OvertimeReport.Reader READER = text -> new TimesheetParser().parse(text);
    static final OvertimeReport.Policy POLICY = shifts -> new OvertimeRules().assess(shifts);
    static final OvertimeReport.Printer PRINTER = entries -> new TextLayout().render(entries);
}
