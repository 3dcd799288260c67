package kata.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.command.Cli;
import kata.cli.command.Context;
import kata.cli.grading.Limits;
import kata.cli.grading.WorkerCommand;
import kata.cli.grading.Workers;
import kata.cli.pack.PackStore;
import kata.cli.render.Output;
import kata.cli.render.Theme;
import kata.cli.system.Installation;
import kata.cli.system.UserFolders;
import kata.wire.Source;

/** Does what a learner does, in a scratch folder, so that the JVMs can list the classes worth archiving. */
public final class Rehearsal {
    /** Between them, these use every probe. */
    private static final List<String> KATAS = List.of(
            "stack-leak", "telescoping-builder", "wildcards", "shared-state", "pure-streams", "serialization-proxy");

    private Rehearsal() {}

    /** Takes the scratch folder, where each worker also leaves its list. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        Installation installation = Installation.running();
        UserFolders folders = new UserFolders(folder.resolve("cache"), folder.resolve("data"));
        ProcessContext.create().close();

        Path workspace = Files.createDirectories(folder.resolve("workspace"));
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        List<String> lines = new ArrayList<>(List.of("start stack-leak", "check", "hint", "start"));
        // Enough events for the log to get a summary.
        lines.addAll(Collections.nCopies(60, "start stack"));
        lines.addAll(List.of("check", "hint", "list", "status", "list --format json", "show", "--version"));
        for (String line : lines) {
            Output output = new Output(nowhere, nowhere, new Theme(true, true, 80), false);
            Map<String, String> environment = Map.of(Context.NO_ARCHIVES, "1");
            Cli.run(
                    new Context(
                            workspace,
                            environment,
                            InputStream.nullInputStream(),
                            output,
                            false,
                            Clock.systemUTC(),
                            installation,
                            folders),
                    line.split(" ", -1));
        }
        grade(new PackStore(installation, folders).catalogue(notice -> {}), installation, folder);
    }

    private static void grade(Catalogue catalogue, Installation installation, Path folder) throws InterruptedException {
        List<String> listing = List.of("-XX:DumpLoadedClassList=" + folder.resolve("worker-%p.loaded"));
        try (Workers workers = new Workers(new WorkerCommand(installation, listing, Optional.empty()))) {
            Limits patient = Limits.raisedTo(30);
            for (Kata kata :
                    KATAS.stream().flatMap(id -> catalogue.byId(id).stream()).toList()) {
                workers.grade(kata, kata.starter(), patient);
                workers.grade(kata, kata.reference(), patient);
            }
            Kata first = catalogue.named(KATAS.get(0));
            String header = "package " + first.starter().get(0).folderPackage() + "; public class Stack { ";
            for (String half : List.of("public void push(Object o) { throw new Error(\"\" + o); } }", "int n = m; }")) {
                workers.grade(first, List.of(new Source(first.open(), header + half)), patient);
            }
        }
    }
}
