package kata.cli.practice;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.live.Assignment;
import kata.cli.live.Membership;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;
import kata.cli.system.UserFolders;
import kata.cli.workspace.KataFolder;
import kata.cli.workspace.Marker;
import kata.cli.workspace.Progress;
import kata.cli.workspace.Scaffold;
import kata.cli.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Where a learner stands: works out which workspace and which kata they mean. */
public final class Desk {
    private final Catalogue catalogue;
    private final Path here;
    private final Clock clock;
    private final UserFolders folders;
    private final Consumer<String> notices;
    private final Map<Path, Workspace> workspaces = new HashMap<>();

    public Desk(Catalogue catalogue, Path here, Clock clock, UserFolders folders, Consumer<String> notices) {
        this.catalogue = catalogue;
        this.here = here;
        this.clock = clock;
        this.folders = folders;
        this.notices = notices;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The workspace around the working folder, or else the one that a kata started here would create. */
    public Workspace workspace() {
        return workspaceFor(newKatasParent());
    }

    /** Whether the working folder is in a workspace or a kata. */
    public boolean inWorkspace() {
        return Workspace.rootAround(here).isPresent() || folderAround(here).isPresent();
    }

    public Progress progress() {
        return workspace().progress();
    }

    /** The kata with this name. A shell's completion of a folder adds a slash, which is dropped. */
    public Kata named(String name) {
        return catalogue.named(name.endsWith("/") ? name.substring(0, name.length() - 1) : name);
    }

    /** The cohort that the workspace has joined. */
    public Optional<Membership> membership() {
        return Membership.of(workspace(), folders.data());
    }

    /** Queues the code of every started kata as it now stands. */
    public void queueAll(Membership membership) {
        for (Kata kata : catalogue.katas()) {
            try {
                workspace().find(kata).ifPresent(folder -> membership.queue(kata.id(), folder.sources(), Map.of()));
            } catch (UserError e) {
                notices.accept("The code of " + kata.id() + " is not sent. " + e.getMessage());
            }
        }
    }

    /** The kata that a bare {@code kata start} takes. */
    public Optional<Kata> next() {
        return next(workspace(), "");
    }

    /** The kata to do after this one. */
    public Optional<Kata> next(KataFolder current) {
        return next(current.workspace(), current.kata().id());
    }

    public Scaffold.Outcome start(Kata kata) {
        return Scaffold.start(workspace(), kata, newKatasParent());
    }

    /** The kata that the learner stands in, else the one last started. */
    public Optional<KataFolder> current() {
        Optional<KataFolder> around = kataAround(here);
        if (around.isPresent()) {
            return around;
        }
        Optional<Kata> last = progress().lastStarted(catalogue);
        return last.isPresent() ? workspace().find(last.get()) : Optional.empty();
    }

    /** The kata that a name or a path means, started or not; with neither, the current one. */
    public Kata kata(@Nullable String target) {
        if (target == null) {
            return locate(null).kata();
        }
        Optional<KataFolder> atPath = atPath(target);
        return atPath.isPresent() ? atPath.get().kata() : named(target);
    }

    /** The folder of the kata that a name or a path means; with neither, that of the current one. */
    public KataFolder locate(@Nullable String target) {
        if (target == null) {
            return current().orElseThrow(this::nothingCurrent);
        }
        Optional<KataFolder> atPath = atPath(target);
        if (atPath.isPresent()) {
            return atPath.get();
        }
        Kata kata = named(target);
        return kataAround(here)
                .filter(around -> around.kata().id().equals(kata.id()))
                .or(() -> workspace().find(kata))
                .orElseThrow(() -> missing(kata));
    }

    /** The folder of the kata that a name or a path means, started first if need be. */
    public KataFolder open(String target) {
        return atPath(target).orElseGet(() -> start(named(target)).folder());
    }

    /** Every started kata of the workspace whose folder is still there. */
    public List<KataFolder> started() {
        List<KataFolder> folders = new ArrayList<>();
        Progress progress = progress();
        for (Kata kata : catalogue.katas()) {
            Optional<KataFolder> folder = workspace().find(kata);
            if (folder.isPresent()) {
                folders.add(folder.get());
            } else if (progress.of(kata).started()) {
                notices.accept(String.valueOf(missing(kata).getMessage()));
            }
        }
        if (folders.isEmpty()) {
            throw nothingCurrent();
        }
        return folders;
    }

    /** A path as the learner would type it from the working folder. */
    public String display(Path path) {
        Path absolute = here.resolve(path).normalize();
        if (!absolute.getRoot().equals(here.getRoot())) {
            return absolute.toString();
        }
        String relative = SafeFiles.portable(here.relativize(absolute));
        if (relative.isEmpty()) {
            return ".";
        }
        return relative.length() <= absolute.toString().length() ? relative : absolute.toString();
    }

    /** What the instructor has assigned comes first, the soonest due before the rest. */
    private Optional<Kata> next(Workspace workspace, String except) {
        Progress progress = workspace.progress();
        Predicate<Kata> open = kata -> !progress.of(kata).passed() && !kata.id().equals(except);
        Optional<Membership> membership = Membership.of(workspace, folders.data());
        for (Assignment assignment : membership.isPresent() ? membership.get().assignments() : List.<Assignment>of()) {
            Optional<Kata> assigned =
                    catalogue.next(open.and(kata -> assignment.katas().contains(kata.id())));
            if (assigned.isPresent()) {
                return assigned;
            }
        }
        return catalogue.next(open);
    }

    private Optional<KataFolder> atPath(String target) {
        Path path = here.resolve(target).normalize();
        boolean onlyPath = target.startsWith(".")
                || target.replace('\\', '/').replaceFirst("/$", "").contains("/");
        // A bare word is a path only when it is a kata's folder: inside a kata, "src" must not shadow a name.
        if (Files.exists(path)
                && (onlyPath || target.endsWith(".java") || Marker.read(path).isPresent())) {
            Optional<KataFolder> folder = kataAround(path);
            if (folder.isEmpty()) {
                throw new UserError(path + " is not in a kata's folder: no " + Marker.FILE
                        + " is at or above it. Name a kata, or its folder.");
            }
            return folder;
        }
        if (onlyPath) {
            throw new UserError(path + " does not exist. Name a kata, or its folder.");
        }
        return Optional.empty();
    }

    private Optional<KataFolder> kataAround(Path path) {
        Optional<Path> folder = folderAround(path);
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        String id = Marker.read(folder.get()).orElse("");
        Kata kata = catalogue
                .byId(id)
                .orElseThrow(() -> new UserError(folder.get() + " holds the kata '" + id
                        + "', which no installed pack has. Add its pack with kata pack add, or upgrade kata."));
        // A kata that was moved out of its workspace makes its new parent one, as starting it there would have.
        return Optional.of(new KataFolder(workspaceFor(SafeFiles.parent(folder.get())), kata, folder.get()));
    }

    private static Optional<Path> folderAround(Path path) {
        for (Path at = path; at != null; at = at.getParent()) {
            if (Marker.read(at).isPresent()) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    private Path newKatasParent() {
        Optional<Path> inside = folderAround(here);
        return inside.isPresent() ? SafeFiles.parent(inside.get()) : here;
    }

    private synchronized Workspace workspaceFor(Path folder) {
        Path root = Workspace.rootAround(folder).orElse(folder);
        Workspace workspace = workspaces.get(root);
        if (workspace == null) {
            workspace = new Workspace(root, clock, folders.cache(), notices);
            workspaces.put(root, workspace);
        }
        return workspace;
    }

    private UserError nothingCurrent() {
        if (!inWorkspace()) {
            return new UserError(
                    "There is no kata here: " + here + " is not in a workspace. Go to the folder where you ran"
                            + " kata start, or begin one here with: kata start");
        }
        return progress()
                .lastStarted(catalogue)
                .map(this::missing)
                .orElseGet(() -> new UserError("No kata is started in this workspace. Begin with: kata start"));
    }

    private UserError missing(Kata kata) {
        return new UserError(
                progress().of(kata).started()
                        ? "The folder of " + kata.id() + " is no longer in "
                                + workspace().root() + ". Run this from inside it, or write it again with: kata start "
                                + kata.id()
                        : kata.id() + " is not started " + (inWorkspace() ? "in this workspace" : "here")
                                + ". Begin it with: kata start " + kata.id());
    }
}
