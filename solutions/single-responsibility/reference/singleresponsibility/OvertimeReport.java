package singleresponsibility;

import java.util.List;
import java.util.function.Function;
import singleresponsibility.layout.TextLayout;
import singleresponsibility.model.Overtime;
import singleresponsibility.model.Shift;
import singleresponsibility.parsing.TimesheetParser;
import singleresponsibility.rules.OvertimeRules;

/** The weekly overtime report for the personnel office. It only passes results from one stage to the next. */
public final class OvertimeReport {
    private final Function<String, List<Shift>> parser;
    private final Function<List<Shift>, List<Overtime>> rules;
    private final Function<List<Overtime>, String> layout;

    /** Creates the standard report. */
    public OvertimeReport() {
        this(new TimesheetParser()::parse, new OvertimeRules()::assess, new TextLayout()::render);
    }

    /** Creates a report from any three stages. */
    public OvertimeReport(
            Function<String, List<Shift>> parser,
            Function<List<Shift>, List<Overtime>> rules,
            Function<List<Overtime>, String> layout) {
        this.parser = parser;
        this.rules = rules;
        this.layout = layout;
    }

    /** Turns a week's timesheet into the report. */
    public String from(String timesheet) {
        return layout.apply(rules.apply(parser.apply(timesheet)));
    }
}
