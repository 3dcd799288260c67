package kata.cli.system;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import kata.wire.Source;

/** Reads the Java files under a source root, within the limits of one kata. */
public final class SourceTree {
    public static final int MOST_FILES = 200;
    public static final int MOST_FILE_BYTES = 1 << 20;
    private static final int MOST_TOTAL_BYTES = 16 << 20;

    private SourceTree() {}

    /** The decoded sources, sorted by path. None when there is no such folder. */
    public static List<Source> read(Path root) {
        List<Map.Entry<String, Long>> sizes = new ArrayList<>();
        for (Map.Entry<String, BasicFileAttributes> entry : list(root).entrySet()) {
            sizes.add(Map.entry(entry.getKey(), entry.getValue().size()));
        }
        Optional<String> tooLarge = pastLimit(sizes);
        if (tooLarge.isPresent()) {
            throw new UserError("In " + root + ": " + tooLarge.get());
        }
        List<Source> sources = new ArrayList<>();
        for (Map.Entry<String, Long> file : sizes) {
            sources.add(new Source(file.getKey(), TextFiles.read(root.resolve(file.getKey()))));
        }
        return sources;
    }

    /** Names the limit that a kata with these files, of these sizes in bytes, is past. */
    public static Optional<String> pastLimit(List<Map.Entry<String, Long>> sizes) {
        long total = 0;
        for (Map.Entry<String, Long> file : sizes) {
            total += file.getValue();
            if (file.getValue() > MOST_FILE_BYTES) {
                return Optional.of(
                        file.getKey() + " is over the limit of 1 MiB a file. Shorten it, or move it elsewhere.");
            }
        }
        if (sizes.size() > MOST_FILES || total > MOST_TOTAL_BYTES) {
            return Optional.of("The kata is over the limit of "
                    + (sizes.size() > MOST_FILES ? "200 source files" : "16 MiB of source")
                    + ". Move what it does not need elsewhere.");
        }
        return Optional.empty();
    }

    /** The source files by relative path, without reading them. */
    public static SortedMap<String, BasicFileAttributes> list(Path root) {
        SortedMap<String, BasicFileAttributes> files = new TreeMap<>();
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), 32, new Collector(root, files));
        } catch (IOException e) {
            throw UserError.cannot("read", root, e);
        }
        return files;
    }

    /**
     * Whether a file of this name is graded. Editors' swap, lock and backup files are not, and neither is the module
     * declaration that some IDEs add.
     */
    public static boolean isSource(String name) {
        return name.endsWith(".java") && ".#~".indexOf(name.charAt(0)) < 0 && !name.equals("module-info.java");
    }

    private static final class Collector extends SimpleFileVisitor<Path> {
        private final Path root;
        private final Map<String, BasicFileAttributes> files;

        Collector(Path root, Map<String, BasicFileAttributes> files) {
            this.root = root;
            this.files = files;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden =
                    !folder.equals(root) && String.valueOf(folder.getFileName()).startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && isSource(String.valueOf(file.getFileName()))) {
                files.put(SafeFiles.portable(root.relativize(file)), attributes);
            }
            // One file past the limit is enough to refuse the kata.
            return files.size() > MOST_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            // An editor's temporary file may vanish between the listing and the look.
            if (e instanceof NoSuchFileException || e instanceof FileSystemLoopException) {
                return FileVisitResult.CONTINUE;
            }
            throw e;
        }
    }
}
