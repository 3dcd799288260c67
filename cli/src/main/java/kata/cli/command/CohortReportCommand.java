package kata.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kata.cli.cohort.report.Cohort;
import kata.cli.cohort.report.CohortJson;
import kata.cli.cohort.report.CohortReader;
import kata.cli.cohort.report.CohortText;
import kata.cli.cohort.report.Gradebook;
import kata.cli.cohort.report.Page;
import kata.cli.cohort.report.PageData;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Members;
import kata.cli.cohort.store.Records;
import kata.cli.render.Theme;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Show who has passed what, or export the grades.")
final class CohortReportCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    enum Format {
        TEXT,
        JSON,
        HTML,
        CSV,
        CANVAS,
        MOODLE
    }

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    RosterOption roster = new RosterOption();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, html, csv, canvas or moodle. Default: by the ending of --output, else text.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    @Nullable
    Path output;

    @Option(
            names = "--scores",
            paramLabel = "KIND",
            description = "For csv, canvas and moodle: verified (the default) or self-reported.")
    String scores = "verified";

    CohortReportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Gradebook.Kind kind = Gradebook.Kind.named(scores);
        Path file = context.resolve(data.file);
        try (Database database = Database.open(file)) {
            roster.read(context).ifPresent(new Members(database)::replaceRoster);
            Cohort cohort = new CohortReader(database, context.catalogue()).read();
            Gradebook gradebook = new Gradebook(cohort, kind, context.output()::notice);
            List<String> lines = switch (chosenFormat()) {
                case TEXT ->
                    new CohortText(output == null ? context.output().theme() : Theme.PLAIN)
                            .lines(cohort, data.asArgument());
                case JSON -> List.of(CohortJson.of(cohort));
                case HTML ->
                    List.of(Page.report(
                            new PageData(cohort, new Records(database)),
                            context.clock().instant()));
                case CSV -> List.of(gradebook.csv());
                case CANVAS -> List.of(gradebook.canvas());
                case MOODLE -> List.of(gradebook.moodle());
            };
            if (output == null) {
                context.output().print(lines);
            } else {
                write(context.resolve(output), file, lines);
            }
        }
        return ExitCode.OK;
    }

    private Format chosenFormat() {
        if (format != null) {
            return format;
        }
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html", "htm" -> Format.HTML;
            case "json" -> Format.JSON;
            case "csv" -> Format.CSV;
            default -> Format.TEXT;
        };
    }

    private void write(Path target, Path database, List<String> lines) {
        try {
            if (Files.exists(target) && (!Files.isRegularFile(target) || Files.isSameFile(target, database))) {
                throw new UserError(
                        target + " is the database itself, or not a plain file. Name another with --output.");
            }
            SafeFiles.write(target, String.join("\n", lines) + "\n");
            context.output().notice("Wrote " + context.desk().display(target) + ".");
        } catch (IOException e) {
            throw UserError.cannot("write", target, e);
        }
    }
}
