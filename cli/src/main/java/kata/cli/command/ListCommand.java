package kata.cli.command;

import java.util.List;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Catalogue;
import kata.cli.render.ListReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "List the katas, with your progress.")
final class ListCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    FormatOption format = new FormatOption();

    @Option(names = "--track", paramLabel = "TRACK", description = "Only this track.")
    @Nullable
    String track;

    ListCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Catalogue shown = track == null
                ? context.catalogue()
                : new Catalogue(context.catalogue().track(track));
        ListReport report = new ListReport(shown, context.desk().progress());
        context.output()
                .print(
                        format.isJson()
                                ? List.of(report.json())
                                : report.lines(context.output().theme()));
        return ExitCode.OK;
    }
}
