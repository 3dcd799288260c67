package kata.cli.command;

import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Catalogue;
import kata.cli.grading.Limits;
import kata.cli.grading.WorkerCommand;
import kata.cli.grading.Workers;
import kata.cli.live.Sharing;
import kata.cli.pack.PackStore;
import kata.cli.practice.Checker;
import kata.cli.practice.Desk;
import kata.cli.render.Output;
import kata.cli.startup.Archives;
import kata.cli.system.Installation;
import kata.cli.system.UserFolders;
import org.jspecify.annotations.Nullable;

/** What one command runs in. The costly parts are made when they are first asked for. */
public final class Context implements AutoCloseable {
    /** Set to anything, this variable keeps start-up archives from being made on first use. */
    public static final String NO_ARCHIVES = "KATA_NO_ARCHIVES";

    private final Path workingFolder;
    private final Map<String, String> environment;
    private final InputStream input;
    private final Output output;
    private final boolean interactive;
    private final Clock clock;
    private final Installation installation;
    private final UserFolders folders;
    private @Nullable Workers workers;
    private @Nullable Desk desk;

    /** A context that is interactive when both standard input and standard output are a terminal. */
    public Context(
            Path workingFolder,
            Map<String, String> environment,
            InputStream input,
            Output output,
            boolean interactive,
            Clock clock,
            Installation installation,
            UserFolders folders) {
        this.workingFolder = workingFolder;
        this.environment = environment;
        this.input = input;
        this.output = output;
        this.interactive = interactive;
        this.clock = clock;
        this.installation = installation;
        this.folders = folders;
    }

    /** A path that the user gave, taken from the working folder. */
    Path resolve(Path given) {
        return workingFolder.resolve(given).normalize();
    }

    Map<String, String> environment() {
        return environment;
    }

    InputStream input() {
        return input;
    }

    Output output() {
        return output;
    }

    boolean interactive() {
        return interactive;
    }

    Clock clock() {
        return clock;
    }

    Installation installation() {
        return installation;
    }

    UserFolders folders() {
        return folders;
    }

    PackStore packs() {
        return new PackStore(installation, folders);
    }

    Catalogue catalogue() {
        return desk().catalogue();
    }

    Desk desk() {
        if (desk == null) {
            desk = new Desk(packs().catalogue(output::notice), workingFolder, clock, folders, output::notice);
        }
        return desk;
    }

    WorkerCommand workerCommand() {
        return new WorkerCommand(installation, archives().workerOptions(), Optional.empty());
    }

    Archives archives() {
        return new Archives(installation, folders.cache());
    }

    /** Makes the start-up archives if this JDK has none yet, as after an upgrade of either. */
    void ensureArchives() throws InterruptedException {
        if (!environment.containsKey(NO_ARCHIVES) && archives().current().isEmpty() && installation.hasCompiler()) {
            archives().build(() -> output.progress(0, 1, "tuning kata to this JDK, once; this takes some seconds"));
            output.endProgress();
        }
    }

    Sharing sharing() {
        return new Sharing(folders.data());
    }

    Checker checker(Limits limits) {
        installation.requireCompiler();
        return new Checker(workers(), limits, folders.data());
    }

    Workers workers() {
        if (workers == null) {
            workers = new Workers(workerCommand());
        }
        return workers;
    }

    @Override
    public void close() {
        output.endProgress();
        output.out().flush();
        output.err().flush();
        if (workers != null) {
            workers.close();
        }
    }
}
