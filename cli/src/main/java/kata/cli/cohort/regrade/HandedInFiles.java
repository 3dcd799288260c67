package kata.cli.cohort.regrade;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import kata.cli.catalogue.Kata;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import kata.cli.system.UserError;
import kata.cli.system.Zips;
import kata.cli.workspace.Marker;
import kata.cli.workspace.Workspace;

/**
 * The sources, markers and logs in one learner's folder or zip, in memory. Nothing outside it is ever read.
 *
 * @param files by path, which starts with the folder's own name or the zip's
 */
record HandedInFiles(SortedMap<String, byte[]> files, List<String> problems) {
    private static final int DEEPEST = 24;
    private static final int MOST_ENTRIES = 100_000;
    private static final int MOST_LOG_BYTES = 32 << 20;
    private static final long MOST_BYTES = 64L << 20;
    private static final Set<String> NEVER_SEARCHED = Set.of("node_modules", "__MACOSX");
    private static final Pattern HIDDEN_FOLDER = Pattern.compile("(^|/)\\.[^/]*/");

    /** Reads a folder or a zip. A folder with no sources of its own is searched for zips, as course sites deliver them. */
    static HandedInFiles read(Path path) {
        HandedInFiles found = new HandedInFiles(new TreeMap<>(), new ArrayList<>());
        List<Path> zips = List.of(path);
        if (Files.isDirectory(path)) {
            try {
                Walker walker = new Walker(path.toRealPath(), found);
                Files.walkFileTree(walker.root, Set.of(), DEEPEST, walker);
                zips = found.files().keySet().stream().anyMatch(name -> name.endsWith(".java"))
                        ? List.of()
                        : walker.zips;
            } catch (IOException e) {
                throw UserError.cannot("read", path, e);
            }
        }
        if (zips.size() > 1) {
            throw new UserError(
                    "The folder holds " + zips.size() + " zip files and no sources. Keep the one to grade.");
        }
        for (Path zip : zips) {
            Zips.read(zip, HandedInFiles::isWanted)
                    .forEach((name, bytes) -> found.files().put(baseName(zip) + "/" + name, bytes));
        }
        return found;
    }

    static boolean isZip(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).endsWith(".zip")
                && Files.isRegularFile(path);
    }

    /** A folder's name, or a zip's without its ending. */
    static String baseName(Path path) {
        String name = String.valueOf(path.getFileName());
        return isZip(path) ? name.substring(0, name.length() - ".zip".length()) : name;
    }

    private static boolean isWanted(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (("/" + path).endsWith("/" + Workspace.LOG)) {
            return true;
        }
        return !HIDDEN_FOLDER.matcher(path).find()
                && (name.equals(Marker.FILE)
                        || (SourceTree.isSource(name) && ("/" + path).contains("/" + Kata.SOURCE_ROOT + "/")));
    }

    private static final class Walker extends SimpleFileVisitor<Path> {
        private final Path root;
        private final HandedInFiles found;
        private final List<Path> zips = new ArrayList<>();
        private int entries;
        private long bytes;

        Walker(Path root, HandedInFiles found) {
            this.root = root;
            this.found = found;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            boolean skipped = NEVER_SEARCHED.contains(name) || (name.startsWith(".") && !name.equals(".kata"));
            return skipped && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : count();
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            String path = SafeFiles.portable(root.relativize(file));
            if (attributes.isSymbolicLink()
                    && Files.exists(file)
                    && !file.toRealPath().startsWith(root)) {
                found.problems().add("The link " + path + " leads out of the folder, and was refused.");
            } else if (isZip(file)) {
                zips.add(file);
            } else if (isWanted(path) && Files.isRegularFile(file)) {
                // One byte past its limit is enough for a file to be refused by name.
                try (InputStream in = Files.newInputStream(file)) {
                    byte[] content = in.readNBytes(
                            path.endsWith(Workspace.LOG) ? MOST_LOG_BYTES : SourceTree.MOST_FILE_BYTES + 1);
                    bytes += content.length;
                    found.files().put(root.getFileName() + "/" + path, content);
                }
            }
            return count();
        }

        private FileVisitResult count() {
            if (++entries > MOST_ENTRIES || bytes > MOST_BYTES) {
                throw new UserError(
                        "The folder is over the limit of 100,000 entries, or of 64 MiB of sources and logs.");
            }
            return FileVisitResult.CONTINUE;
        }
    }
}
