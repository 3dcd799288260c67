package kata.cli.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads other people's zip files into memory, as macOS, Windows and git hosts make them. Nothing is extracted. */
public final class Zips {
    public static final int MOST_ENTRIES = 20_000;
    public static final long MOST_BYTES = 200L << 20;
    /** What may be held in memory from one archive. */
    private static final long MOST_WANTED_BYTES = 64L << 20;

    private Zips() {}

    /**
     * The files whose paths pass the test, by path with forward slashes.
     *
     * @throws UserError when the archive is damaged, is past a limit, or has an entry or a link that leads out of it
     */
    public static SortedMap<String, byte[]> read(Path file, Predicate<String> wanted) {
        String name = String.valueOf(file.getFileName());
        try {
            require(
                    Files.size(file) <= MOST_BYTES,
                    name + " is over the limit of 200 MiB. Zip only the folders that matter.");
            try (ZipFile zip = ZipFile.builder()
                    .setPath(file)
                    .setIgnoreLocalFileHeader(true)
                    .get()) {
                return read(zip, name, wanted);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UserError(name + " is damaged, locked with a password, or not a zip file. Make it again.", e);
        }
    }

    private static SortedMap<String, byte[]> read(ZipFile zip, String name, Predicate<String> wanted)
            throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        require(
                entries.size() <= MOST_ENTRIES,
                String.format(
                        Locale.ROOT,
                        "%s is over the limit of %,d entries. Zip only the folders that matter.",
                        name,
                        MOST_ENTRIES));
        long total = 0;
        for (ZipArchiveEntry entry : entries) {
            total += Math.min(MOST_BYTES + 1, Math.max(0, entry.getSize()));
        }
        require(
                total <= MOST_BYTES,
                name + " unpacks to more than the limit of 200 MiB. Zip only the folders that matter.");

        SortedMap<String, byte[]> files = new TreeMap<>();
        long held = 0;
        for (ZipArchiveEntry entry : entries) {
            String path = inside("", entry.getName(), name + " has an entry that leads out of it: " + entry.getName());
            if (entry.isUnixSymlink()) {
                require(entry.getSize() < 4096, name + " has a damaged link: " + path);
                inside(
                        path.substring(0, path.lastIndexOf('/') + 1),
                        TextFiles.decode(content(zip, entry)),
                        name + " has a link that leads out of it: " + path);
            } else if (!entry.getName().matches(".*[/\\\\]") && !path.startsWith("__MACOSX/") && wanted.test(path)) {
                held += entry.getSize();
                require(held <= MOST_WANTED_BYTES, name + " is over the limit of 64 MiB of sources and logs.");
                files.put(path, content(zip, entry));
            }
        }
        return files;
    }

    /** Reads no more than the entry declares, so that a lie about its size gains nothing. */
    private static byte[] content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " does not match its checksum");
            }
            return bytes;
        }
    }

    /** Resolves a path against a folder of the archive, or refuses it. */
    private static String inside(String folder, String path, String refusal) {
        String slashed = path.replace('\\', '/');
        require(!slashed.startsWith("/") && !slashed.matches("(?s)[A-Za-z]:.*|.*\u0000.*"), refusal);
        List<String> parts = new ArrayList<>();
        for (String part : (folder + slashed).split("/", -1)) {
            if (part.equals("..")) {
                require(!parts.isEmpty(), refusal);
                parts.remove(parts.size() - 1);
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new UserError(otherwise);
        }
    }
}
