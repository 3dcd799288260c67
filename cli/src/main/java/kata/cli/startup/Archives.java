package kata.cli.startup;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.cli.system.Installation;
import kata.cli.system.SafeFiles;
import kata.wire.Leftovers;

/**
 * The start-up archives of one installation on one JDK. They live in a slot under the installation if that can be
 * written to, and otherwise in the user's cache. A JVM silently ignores an archive that does not fit it, so a stale one
 * costs only speed.
 */
public record Archives(Installation installation, Path cacheFolder) {
    /** The slot whose archives are up to date, if there is one. */
    public Optional<Path> current() {
        for (Path slot : slots()) {
            if (isCurrent(slot)) {
                return Optional.of(slot);
            }
        }
        return Optional.empty();
    }

    /** The options that give a worker its archive. */
    public List<String> workerOptions() {
        Optional<Path> slot = current();
        return slot.isPresent() ? List.of("-XX:SharedArchiveFile=" + slot.get().resolve("worker.jsa")) : List.of();
    }

    /** Whether the current slot has its archives. It has none on a JVM that could not make them. */
    public boolean areReady() {
        return current()
                .filter(slot -> Files.exists(slot.resolve("worker.jsa")))
                .isPresent();
    }

    /**
     * Makes the archives, unless another process is at it or no slot can be written to.
     *
     * @param announce called just before the slow part
     */
    public void build(Runnable announce) throws InterruptedException {
        for (Path slot : slots()) {
            try {
                Files.createDirectories(slot);
                try (FileChannel lock = FileChannel.open(slot.resolve("lock"), CREATE, WRITE)) {
                    if (lock.tryLock() != null) {
                        announce.run();
                        fill(slot);
                    }
                    return;
                }
            } catch (IOException unwritable) {
                // The next slot may do; without any, kata is only slower.
            }
        }
    }

    private void fill(Path slot) throws IOException, InterruptedException {
        Path scratch = slot.resolve("scratch");
        Leftovers.delete(scratch);
        try {
            Files.createDirectories(scratch);
            new Dump(installation, scratch).run();
            for (String archive : List.of("cli.jsa", "worker.jsa")) {
                if (Files.exists(scratch.resolve(archive))) {
                    Files.move(scratch.resolve(archive), slot.resolve(archive), ATOMIC_MOVE);
                } else {
                    Files.deleteIfExists(slot.resolve(archive));
                }
            }
            // The launcher script finds the slot by these, since it can compare files without starting a process.
            if (File.separatorChar == '/') {
                link(
                        slot.resolve("java"),
                        Path.of(System.getProperty(
                                "kata.java", installation.java().toString())));
                link(slot.resolve("jar"), installation.cliJar());
            }
            // Written even when the JVM made no archive, so that it is not asked again on every run.
            SafeFiles.write(slot.resolve("stamp"), stamp(slot));
        } finally {
            Leftovers.delete(scratch);
        }
    }

    private static void link(Path link, Path target) throws IOException {
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, target.toRealPath());
    }

    private boolean isCurrent(Path slot) {
        try {
            return slot.resolve("stamp").toFile().isFile()
                    && Files.readString(slot.resolve("stamp")).equals(stamp(slot));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private String stamp(Path slot) {
        File modules = installation.javaHome().resolve("lib/modules").toFile();
        return installation.stamp() + " " + System.getProperty("java.vm.version") + " " + modules.length() + " "
                + slot.resolve("cli.jsa").toFile().length() + " "
                + slot.resolve("worker.jsa").toFile().length();
    }

    private List<Path> slots() {
        String name = Integer.toHexString((installation.javaHome() + " " + installation.root()).hashCode());
        return List.of(
                installation.root().resolve("startup").resolve(name),
                cacheFolder.resolve("startup").resolve(name));
    }
}
