package kata.cli.pack;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kata.cli.catalogue.Kata;
import kata.cli.catalogue.Pack;

/** A pack as its author wrote it: {@code katas/pack.toml}, and three folders for each kata. */
public final class PackFolder {
    /** The newest layout of a pack that this release reads. */
    public static final int FORMAT = 1;

    static final String NAME_RULE = "lower-case letters, digits and single hyphens, starting with a letter";

    private final Pack pack;
    private final List<String> tracks;

    private PackFolder(Pack pack, List<String> tracks) {
        this.pack = pack;
        this.tracks = tracks;
    }

    public static Path descriptor(Path root) {
        return root.resolve("katas").resolve("pack.toml");
    }

    /** Opens the pack in one folder, whose compiled form belongs in another. */
    public static PackFolder open(Path root, Path compiled) throws PackError {
        if (!Files.isRegularFile(descriptor(root))) {
            throw new PackError(
                    root, 0, "This is not a pack: it has no katas/pack.toml. To make one: kata pack new DIR ID");
        }
        Section top = Section.parse(descriptor(root));
        int format = top.number("format", 1, Integer.MAX_VALUE);
        if (format > FORMAT) {
            throw top.error(
                    "format",
                    "is " + format + ", and this kata reads packs up to format " + FORMAT
                            + ". Upgrade kata to use this pack.");
        }
        top.allowing("format", "name", "version", "tracks");
        String version = top.text("version");
        if (!version.matches("\\d{1,9}(\\.\\d{1,9})*")) {
            throw top.error("version", "must be numbers with dots between, as in \"1.2.0\".");
        }
        List<String> tracks = top.texts("tracks");
        if (tracks.isEmpty() || !tracks.stream().allMatch(PackFolder::isName)) {
            throw top.error("tracks", "must list at least one track, each named with " + NAME_RULE + ".");
        }
        return new PackFolder(new Pack(top.name("name"), version, root, compiled), tracks);
    }

    static boolean isName(String name) {
        return name.length() <= 64 && name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    }

    public Pack pack() {
        return pack;
    }

    List<String> tracks() {
        return tracks;
    }

    /** The names of the kata folders, sorted. */
    public List<String> ids() {
        File[] folders = pack.root().resolve("katas").toFile().listFiles(File::isDirectory);
        return Arrays.stream(folders == null ? new File[0] : folders)
                .map(File::getName)
                .filter(name -> !name.startsWith("."))
                .sorted()
                .toList();
    }

    public Kata kata(String id) throws PackError {
        if (!isName(id)) {
            throw new PackError(
                    pack.kataFolder(id), 0, "A kata's folder is its id, which must be " + NAME_RULE + ". Rename it.");
        }
        return Manifest.read(pack, id, tracks);
    }

    /** Every kata, in learning order. */
    public List<Kata> katas() throws PackError {
        List<Kata> katas = new ArrayList<>();
        Set<String> names = new HashSet<>(ids());
        for (String id : ids()) {
            Kata kata = kata(id);
            for (String alias : kata.aliases()) {
                if (!names.add(alias)) {
                    throw new PackError(
                            Manifest.file(pack, id),
                            0,
                            "The alias " + alias + " already names a kata. Choose another.");
                }
            }
            katas.add(kata);
        }
        katas.sort(Comparator.comparingInt(Kata::order));
        return katas;
    }
}
