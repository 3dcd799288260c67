package kata.cli.workspace;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kata.cli.catalogue.Kata;
import kata.cli.system.Formats;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;

/** The folder where {@code kata start} first ran. It keeps {@code .kata/}, and holds no absolute path or secret. */
public final class Workspace {
    /** The progress log, relative to a workspace. */
    public static final String LOG = ".kata/progress.jsonl";

    private static final String DESCRIPTOR = ".kata/workspace.json";
    private static final int FORMAT = 1;
    private static final int SEARCH_DEPTH = 4;
    private static final int SEARCH_FOLDERS = 5_000;
    private static final Set<String> NEVER_SEARCHED = Set.of("node_modules", "target", "Library", "AppData");

    private final Path root;
    private final Clock clock;
    private final ProgressLog log;
    private final ProgressCache cache;

    /**
     * The workspace at this folder, which is created when something is first recorded.
     *
     * @param cacheFolder where a summary of a long log may be kept
     * @param notices takes what the learner should know, but that stops nothing
     */
    public Workspace(Path root, Clock clock, Path cacheFolder, Consumer<String> notices) {
        this.root = root;
        this.clock = clock;
        this.log = new ProgressLog(root.resolve(LOG), clock);
        this.cache = new ProgressCache(log, cacheFolder, notices);
        Path descriptor = root.resolve(DESCRIPTOR);
        if (Files.isRegularFile(descriptor)) {
            Formats.read(descriptor, FORMAT, "Delete it: it holds no progress, and is written again.");
        }
    }

    /** The root of the workspace at or above this folder. */
    public static Optional<Path> rootAround(Path folder) {
        for (Path at = folder; at != null; at = at.getParent()) {
            if (at.resolve(DESCRIPTOR).toFile().isFile()
                    || at.resolve(LOG).toFile().isFile()) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    public Path root() {
        return root;
    }

    public ProgressLog log() {
        return log;
    }

    /** The progress as the log has it now. */
    public Progress progress() {
        return cache.current();
    }

    /** Finds a kata's folder, even one that was renamed or moved within the workspace. */
    public Optional<KataFolder> find(Kata kata) {
        Standing standing = progress().of(kata);
        for (String known : List.of(standing.folder(), kata.id())) {
            Optional<Path> folder = inside(known).filter(path -> holds(path, kata));
            if (folder.isPresent()) {
                return Optional.of(new KataFolder(this, kata, folder.get()));
            }
        }
        return standing.started() ? search(kata).map(path -> new KataFolder(this, kata, path)) : Optional.empty();
    }

    public void record(Kata kata, Path folder, Event.Detail detail) {
        progress(); // Refuses a log from a later release before adding to it.
        create();
        log.append(kata.id(), SafeFiles.portable(root.relativize(folder)), detail);
    }

    Clock clock() {
        return clock;
    }

    /** Makes other processes that change kata folders wait, until the returned channel is closed. */
    FileChannel lock() throws IOException {
        create();
        FileChannel channel = FileChannel.open(root.resolve(".kata/lock"), CREATE, WRITE);
        try {
            channel.lock();
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** Makes this folder a workspace, if it is not one yet. */
    public void create() {
        try {
            if (!Files.exists(root.resolve(DESCRIPTOR))) {
                // A union merge keeps both sides' lines, which is right because each event stands alone.
                SafeFiles.write(root.resolve(".kata/.gitattributes"), "progress.jsonl merge=union eol=lf\n");
                SafeFiles.write(root.resolve(".kata/.gitignore"), "backups/\nlock\n*.partial\n");
                SafeFiles.write(root.resolve(DESCRIPTOR), "{\"format\": " + FORMAT + "}\n");
            }
        } catch (IOException e) {
            throw UserError.cannot("write to", root, e);
        }
    }

    private Optional<Path> inside(String relative) {
        try {
            return Optional.of(root.resolve(relative).normalize()).filter(path -> path.startsWith(root));
        } catch (InvalidPathException fromAnotherPlatform) {
            return Optional.empty();
        }
    }

    private Optional<Path> search(Kata kata) {
        List<File> level = List.of(root.toFile());
        for (int depth = 0; depth < SEARCH_DEPTH && level.size() < SEARCH_FOLDERS; depth++) {
            List<File> below = new ArrayList<>();
            for (File parent : level) {
                File[] folders = parent.listFiles(File::isDirectory);
                for (File folder : folders == null
                        ? List.<File>of()
                        : Arrays.stream(folders).sorted().toList()) {
                    if (folder.getName().startsWith(".") || NEVER_SEARCHED.contains(folder.getName())) {
                        continue;
                    }
                    if (holds(folder.toPath(), kata)) {
                        return Optional.of(folder.toPath());
                    }
                    if (!new File(folder, Marker.FILE).exists() && !new File(folder, DESCRIPTOR).exists()) {
                        below.add(folder);
                    }
                }
            }
            level = below;
        }
        return Optional.empty();
    }

    private static boolean holds(Path folder, Kata kata) {
        return Marker.read(folder).filter(kata.id()::equals).isPresent();
    }
}
