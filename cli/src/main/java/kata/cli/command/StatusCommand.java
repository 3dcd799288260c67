package kata.cli.command;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.practice.Desk;
import kata.cli.render.MembershipReport;
import kata.cli.render.StatusReport;
import kata.cli.render.Theme;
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
    public Integer call() throws InterruptedException {
        Desk desk = context.desk();
        context.sharing().refreshBriefly(desk.workspace());
        StatusReport report = new StatusReport(desk.catalogue(), desk.progress(), desk.next());
        Optional<MembershipReport> cohort = desk.membership()
                .map(membership -> new MembershipReport(
                        membership,
                        desk.catalogue(),
                        desk.progress(),
                        LocalDate.now(context.clock().withZone(ZoneId.systemDefault()))));
        Theme theme = context.output().theme();
        if (format.isJson()) {
            context.output()
                    .print(report.json(
                            cohort.isPresent() ? cohort.get()::write : json -> json.writeNullField("cohort")));
        } else {
            context.output()
                    .print(report.lines(theme, cohort.isPresent() ? cohort.get().lines(theme) : List.of()));
        }
        return ExitCode.OK;
    }
}
