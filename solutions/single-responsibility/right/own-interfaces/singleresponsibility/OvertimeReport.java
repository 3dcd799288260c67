package singleresponsibility;

import java.util.List;
import singleresponsibility.model.Overtime;
import singleresponsibility.model.Shift;

public record OvertimeReport(Reader reader, Policy policy, Printer printer) {
    public interface Reader {
        List<Shift> read(String text);
    }

    public interface Policy {
        List<Overtime> judge(List<Shift> shifts);
    }

    public interface Printer {
        String print(List<Overtime> entries);
    }

    public OvertimeReport() {
        this(Standard.READER, Standard.POLICY, Standard.PRINTER);
    }

    public String from(String timesheet) {
        return printer.print(policy.judge(reader.read(timesheet)));
    }
}
