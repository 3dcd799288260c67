package kata.cli.pack;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import kata.cli.catalogue.Index;
import kata.cli.catalogue.Pack;
import kata.cli.system.NearMiss;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;
import kata.cli.system.Zips;
import kata.wire.Leftovers;

/** Adds and removes a user's packs. A pack is compiled before it is let in, so a broken one replaces nothing. */
public record PackInstaller(PackStore store) {
    private static final String DESCRIPTOR = "katas/pack.toml";

    /**
     * A pack that was added.
     *
     * @param replaced the version that it took the place of
     */
    public record Added(Index index, Optional<String> replaced) {}

    /** Adds the pack in a folder or a zip file. */
    public Added add(Path source) {
        if (!Files.exists(source)) {
            throw new UserError(source + " does not exist. Name a pack's folder, or a zip of it.");
        }
        Path staging =
                store.addedFolder().resolve(".adding-" + ProcessHandle.current().pid());
        Path staged = staging.resolve("pack");
        try {
            if (Files.isDirectory(source)) {
                PackBuilder.copy(store.open(source), staged);
            } else {
                unzip(source, staged);
            }
            Index index = PackBuilder.compile(
                    PackFolder.open(staged, staging.resolve("compiled")),
                    store.installation().stamp());
            Optional<String> replaced = admit(index, source);
            swapIn(index.pack(), staging);
            return new Added(store.added(index.pack().name()), replaced);
        } catch (PackError e) {
            throw new UserError(
                    source.getFileName() + " was not added. "
                            + e.describe().replace(staged.toString(), source.toString()),
                    e);
        } catch (IOException e) {
            throw UserError.cannot("add the pack to", store.addedFolder(), e);
        } finally {
            Leftovers.delete(staging);
        }
    }

    /** Removes an added pack. Learners' folders and logs are elsewhere, and stay. */
    public void remove(String name) {
        if (!store.addedNames().contains(name)) {
            throw new UserError(
                    name.equals(store.builtIn().pack().name())
                            ? name + " is the built-in pack, and cannot be removed."
                            : "No pack named '" + name + "' was added." + NearMiss.suggest(name, store.addedNames())
                                    + " To see them: kata pack list");
        }
        Path root = store.addedFolder().resolve(name);
        try {
            Leftovers.delete(Files.move(
                    root,
                    root.resolveSibling(".removing-" + ProcessHandle.current().pid()),
                    ATOMIC_MOVE));
            Leftovers.delete(store.compiledFolder(root));
        } catch (IOException e) {
            throw UserError.cannot("remove", root, e);
        }
    }

    /** Refuses a clash or a downgrade, and returns the version that the pack would replace. */
    private Optional<String> admit(Index index, Path source) {
        Pack pack = index.pack();
        String refused = source.getFileName() + " was not added. ";
        if (pack.name().equals(store.builtIn().pack().name()) || index.katas().isEmpty()) {
            throw new UserError(refused
                    + (index.katas().isEmpty()
                            ? "It has no katas."
                            : "Its name is the built-in pack's. Change it in " + DESCRIPTOR + "."));
        }
        List<Index> installed = store.indexes(unusable -> {});
        Optional<String> clash = PackStore.clash(
                index.katas(),
                installed.stream()
                        .filter(other -> !other.pack().name().equals(pack.name()))
                        .toList());
        if (clash.isPresent()) {
            throw new UserError(refused + clash.get() + " Rename the kata, or remove that pack.");
        }
        Optional<String> older = installed.stream()
                .map(Index::pack)
                .filter(other -> other.name().equals(pack.name()))
                .map(Pack::version)
                .findFirst();
        if (older.isPresent() && Arrays.compare(numbers(pack.version()), numbers(older.get())) < 0) {
            throw new UserError(refused + "It is version " + pack.version() + " of " + pack.name() + ", and you have "
                    + older.get() + ". To go back, first run: kata pack remove " + pack.name());
        }
        return older;
    }

    private void swapIn(Pack pack, Path staging) throws IOException {
        Path root = store.addedFolder().resolve(pack.name());
        Leftovers.delete(store.compiledFolder(root));
        SafeFiles.copyTree(pack.compiled(), store.compiledFolder(root));
        if (Files.exists(root)) {
            Files.move(root, staging.resolve("replaced"), ATOMIC_MOVE);
        }
        Files.move(pack.root(), root, ATOMIC_MOVE);
    }

    private static void unzip(Path zip, Path target) throws IOException {
        SortedMap<String, byte[]> files = Zips.read(
                zip, path -> path.matches("(.*/)?(katas|solutions|graders)/.*") && !path.matches("(.*/)?\\..*"));
        List<String> descriptors = files.keySet().stream()
                .filter(path -> ("/" + path).endsWith("/" + DESCRIPTOR))
                .toList();
        if (descriptors.size() != 1) {
            throw new UserError(zip.getFileName() + " must hold one pack, but has " + descriptors.size()
                    + " files named " + DESCRIPTOR + ". Zip the pack's folder.");
        }
        String prefix = descriptors.get(0).substring(0, descriptors.get(0).length() - DESCRIPTOR.length());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (file.getKey().startsWith(prefix)) {
                SafeFiles.write(target.resolve(file.getKey().substring(prefix.length())), file.getValue());
            }
        }
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.replaceFirst("(\\.0+)+$", "").split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
