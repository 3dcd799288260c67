package kata.cli.workspace;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Kata;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import kata.cli.system.TextFiles;
import kata.cli.system.UserError;
import kata.wire.Leftovers;
import kata.wire.Source;

/** Writes a kata's folder. It never overwrites a file, and a kill leaves no half-written kata. */
public final class Scaffold {
    private Scaffold() {}

    /**
     * A kata after {@link #start}.
     *
     * @param isNew false when its folder was there already
     */
    public record Outcome(KataFolder folder, boolean isNew) {}

    /** Starts a kata in the given parent folder, or returns to it wherever the workspace has it already. */
    @SuppressWarnings("try") // The lock is only held.
    public static Outcome start(Workspace workspace, Kata kata, Path parent) {
        Path path = workspace.find(kata).map(KataFolder::path).orElse(parent.resolve(kata.id()));
        KataFolder folder = new KataFolder(workspace, kata, path);
        try (FileChannel lock = workspace.lock()) {
            boolean isNew = !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
            if (isNew) {
                create(folder);
            } else {
                requireOwn(folder);
                complete(folder);
            }
            folder.record(new Event.Started());
            return new Outcome(folder, isNew);
        } catch (IOException e) {
            throw UserError.cannot("write to", Files.exists(path) ? path : parent, e);
        }
    }

    /** Puts the starter's sources in a folder that does not exist yet, in one step. */
    static void writeStarter(Kata kata, Path target) throws IOException {
        Path partial = partial(target);
        try {
            fill(partial, kata);
            Files.move(partial, target, ATOMIC_MOVE);
        } finally {
            Leftovers.delete(partial);
        }
    }

    /** An empty place beside the target. Only the holder of the workspace's lock may use it. */
    static Path partial(Path target) {
        Path partial = target.resolveSibling("." + target.getFileName() + ".partial");
        Leftovers.delete(partial);
        return partial;
    }

    static void fill(Path sourceRoot, Kata kata) throws IOException {
        for (Source source : kata.starter()) {
            Path file = sourceRoot.resolve(source.path());
            Files.createDirectories(SafeFiles.parent(file));
            Files.writeString(file, source.text());
        }
    }

    private static void create(KataFolder folder) throws IOException {
        Path partial = partial(folder.path());
        try {
            fill(partial.resolve(Kata.SOURCE_ROOT), folder.kata());
            Files.createDirectories(partial.resolve("src/test/java"));
            for (Map.Entry<String, String> file : projectFiles(folder.kata()).entrySet()) {
                Files.writeString(partial.resolve(file.getKey()), file.getValue());
            }
            Files.move(partial, folder.path(), ATOMIC_MOVE);
        } finally {
            Leftovers.delete(partial);
        }
    }

    /** Restores what is missing. A source file comes back only when all are gone: deleting one may be the fix. */
    private static void complete(KataFolder folder) throws IOException {
        for (Map.Entry<String, String> file : projectFiles(folder.kata()).entrySet()) {
            if (!Files.exists(folder.path().resolve(file.getKey()), LinkOption.NOFOLLOW_LINKS)) {
                SafeFiles.write(folder.path().resolve(file.getKey()), file.getValue());
            }
        }
        if (!Files.exists(folder.sourceRoot(), LinkOption.NOFOLLOW_LINKS)) {
            writeStarter(folder.kata(), folder.sourceRoot());
        } else if (SourceTree.list(folder.sourceRoot()).isEmpty()) {
            for (Source source : folder.kata().starter()) {
                SafeFiles.write(folder.sourceRoot().resolve(source.path()), source.text());
            }
        }
    }

    private static void requireOwn(KataFolder folder) throws IOException {
        Path path = folder.path();
        Optional<String> marked = Files.isDirectory(path) ? Marker.read(path) : Optional.of("");
        boolean own = marked.isPresent()
                ? marked.get().equals(folder.kata().id())
                : Files.exists(folder.firstFile())
                        || SafeFiles.visibleFiles(path).isEmpty();
        if (!own) {
            throw new UserError(
                    path + " is already there, and is not this kata. Rename it, or start the kata in another folder.");
        }
    }

    private static Map<String, String> projectFiles(Kata kata) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(Marker.FILE, Marker.text(kata.id()));
        files.put("README.md", kata.brief());
        files.put(
                "pom.xml",
                TextFiles.resource(Scaffold.class, "scaffold-pom.xml").replace("@id@", kata.id()));
        files.put(".gitignore", "target/\n");
        return files;
    }
}
