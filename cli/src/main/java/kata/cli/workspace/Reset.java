package kata.cli.workspace;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import kata.cli.system.UserError;
import kata.wire.Leftovers;
import kata.wire.Source;

/** Takes a kata back to its starter. No file is touched until its backup is whole and on the disk. */
public final class Reset {
    private Reset() {}

    /** Resets {@code src/main/java}, leaves the learner's own tests alone, and returns the backup's folder. */
    @SuppressWarnings("try") // The lock is only held.
    public static Path run(KataFolder folder) {
        folder.standing(); // Refuses an unusable log before anything changes.
        try (FileChannel lock = folder.workspace().lock()) {
            List<Path> files = SafeFiles.visibleFiles(folder.sourceRoot());
            Path backup = backUp(folder, files);
            // Files are replaced where they are: an editor or a shell that stands in the folder stays in it.
            List<Source> starter = folder.kata().starter();
            for (Source source : starter) {
                SafeFiles.write(folder.sourceRoot().resolve(source.path()), source.text());
            }
            for (Path file : files) {
                String path = SafeFiles.portable(folder.sourceRoot().relativize(file));
                if (SourceTree.isSource(String.valueOf(file.getFileName()))
                        && starter.stream().noneMatch(source -> source.path().equals(path))) {
                    Files.delete(file);
                }
            }
            folder.record(new Event.Reset());
            return backup;
        } catch (IOException e) {
            throw UserError.cannot("reset", folder.path(), e);
        }
    }

    private static Path backUp(KataFolder folder, List<Path> files) throws IOException {
        Path parent = folder.workspace()
                .root()
                .resolve(".kata/backups")
                .resolve(folder.kata().id());
        String time = folder.workspace()
                .clock()
                .instant()
                .truncatedTo(ChronoUnit.SECONDS)
                .toString()
                .replace(":", "");
        Path backup = parent.resolve(time);
        for (int number = 2; Files.exists(backup); number++) {
            backup = parent.resolve(time + "-" + number);
        }
        Path partial = Scaffold.partial(parent.resolve("backup"));
        try {
            Files.createDirectories(partial);
            for (Path file : files) {
                Path copy = partial.resolve(folder.sourceRoot().relativize(file));
                Files.createDirectories(SafeFiles.parent(copy));
                Files.write(copy, Files.readAllBytes(file), CREATE_NEW, WRITE, SYNC);
            }
            return Files.move(partial, backup, ATOMIC_MOVE);
        } finally {
            Leftovers.delete(partial);
        }
    }
}
