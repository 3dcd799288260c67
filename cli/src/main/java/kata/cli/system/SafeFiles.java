package kata.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** File operations that leave the old state or the new one, and nothing in between, when the process is killed. */
public final class SafeFiles {
    private SafeFiles() {}

    public static void write(Path file, String text) throws IOException {
        write(file, text.getBytes(UTF_8));
    }

    /** Replaces or creates a file in one step, and makes its folder if need be. */
    public static void write(Path file, byte[] bytes) throws IOException {
        Path folder = parent(file);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path partial =
                folder.resolve("." + file.getFileName() + "." + Long.toHexString(System.nanoTime()) + ".partial");
        try {
            Files.write(partial, bytes);
            Files.move(partial, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Copies a folder's regular files, apart from hidden ones, to a place that is not yet in use. */
    public static void copyTree(Path from, Path to) throws IOException {
        for (Path file : visibleFiles(from)) {
            Path copy = to.resolve(from.relativize(file).toString());
            Files.createDirectories(parent(copy));
            Files.write(copy, Files.readAllBytes(file));
        }
    }

    /** A folder's regular files at any depth, sorted, apart from hidden ones. None when there is no such folder. */
    public static List<Path> visibleFiles(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> Files.isRegularFile(path) && !isHidden(folder.relativize(path)))
                    .sorted()
                    .toList();
        }
    }

    /** The folder around a path; the root is its own. */
    public static Path parent(Path path) {
        Path absolute = path.toAbsolutePath();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    /** A relative path with forward slashes, as logs and results hold it on every platform. */
    public static String portable(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    private static boolean isHidden(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return true;
            }
        }
        return false;
    }
}
