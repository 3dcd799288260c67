package kata.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import kata.cli.practice.Desk;
import kata.cli.render.StatusReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "status", description = "Show your progress by track, and what to do next.")
final class StatusCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    FormatOption format = new FormatOption();

    StatusCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Desk desk = context.desk();
        StatusReport report = new StatusReport(desk.catalogue(), desk.progress(), desk.next());
        context.output()
                .print(
                        format.isJson()
                                ? List.of(report.json(json -> {}))
                                : report.lines(context.output().theme(), List.of()));
        return ExitCode.OK;
    }
}
