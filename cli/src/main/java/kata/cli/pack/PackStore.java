package kata.cli.pack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Index;
import kata.cli.catalogue.Kata;
import kata.cli.system.Installation;
import kata.cli.system.ToolFault;
import kata.cli.system.UserError;
import kata.cli.system.UserFolders;

/**
 * The packs that this user has: the built-in catalogue, and those they added. An added pack is kept as source, so that
 * any later release can compile it again.
 */
public record PackStore(Installation installation, UserFolders folders) {
    /** All katas. A pack that cannot be used is named in a notice, and costs only its own. */
    public Catalogue catalogue(Consumer<String> notices) {
        List<Kata> katas = new ArrayList<>();
        for (Index index : indexes(notices)) {
            katas.addAll(index.katas());
        }
        return new Catalogue(katas);
    }

    /** The usable packs, the built-in one first. */
    public List<Index> indexes(Consumer<String> notices) {
        List<Index> indexes = new ArrayList<>(List.of(builtIn()));
        for (String name : addedNames()) {
            try {
                Index index = added(name);
                Optional<String> clash = clash(index.katas(), indexes);
                if (clash.isPresent()) {
                    throw new UserError(clash.get());
                }
                indexes.add(index);
            } catch (PackError | UserError e) {
                notices.accept("The pack " + name + " is left out. "
                        + (e instanceof PackError error ? error.describe() : e.getMessage())
                        + " Add it again, or run: kata pack remove " + name);
            }
        }
        return indexes;
    }

    public Index builtIn() {
        Path root = installation.catalogue();
        Optional<Index> index = Index.read(root, root.resolve("compiled"), Index.BUILT_IN);
        if (index.isEmpty()) {
            throw new ToolFault("The catalogue in " + root + " is missing or damaged. Install kata again.");
        }
        return index.get();
    }

    public PackFolder builtInFolder() throws PackError {
        return PackFolder.open(
                installation.catalogue(), installation.catalogue().resolve("compiled"));
    }

    /** A pack anywhere, whose compiled form goes to the cache, so that nothing is written into it. */
    public PackFolder open(Path root) throws PackError {
        return PackFolder.open(root, compiledFolder(root));
    }

    /** The names of the added packs, usable or not. */
    public List<String> addedNames() {
        String[] names = addedFolder().toFile().list();
        List<String> packs = new ArrayList<>();
        for (String name : names == null ? new String[0] : names) {
            if (!name.startsWith(".") && new File(addedFolder().toFile(), name).isDirectory()) {
                packs.add(name);
            }
        }
        packs.sort(null);
        return packs;
    }

    Path addedFolder() {
        return folders.data().resolve("packs");
    }

    Path compiledFolder(Path root) {
        return folders.cache()
                .resolve("packs")
                .resolve(root.getFileName() + "-"
                        + Integer.toHexString(root.toString().hashCode()));
    }

    /** An added pack's index, compiled first if this release has not yet done so. */
    Index added(String name) throws PackError {
        Path root = addedFolder().resolve(name);
        // Adding a pack writes this file anew, so a replaced pack is never taken for the one before it.
        File descriptor = PackFolder.descriptor(root).toFile();
        String stamp = installation.stamp() + " " + descriptor.length() + " " + descriptor.lastModified();
        Optional<Index> known = Index.read(root, compiledFolder(root), stamp);
        if (known.isPresent()) {
            return known.get();
        }
        installation.requireCompiler();
        Index index = PackBuilder.compile(open(root), installation.stamp());
        try {
            index.write(stamp);
        } catch (IOException e) {
            throw UserError.cannot("write to", compiledFolder(root), e);
        }
        return index;
    }

    /** Words the first id or alias of these katas that one of the packs already has. */
    static Optional<String> clash(List<Kata> katas, List<Index> packs) {
        Set<String> names = new HashSet<>();
        for (Kata kata : katas) {
            names.add(kata.id());
            names.addAll(kata.aliases());
        }
        for (Index pack : packs) {
            for (Kata kata : pack.katas()) {
                List<String> taken = new ArrayList<>(Arrays.asList(kata.id()));
                taken.addAll(kata.aliases());
                taken.retainAll(names);
                if (!taken.isEmpty()) {
                    return Optional.of("The name " + taken.get(0) + " already belongs to a kata of the pack "
                            + pack.pack().name() + ".");
                }
            }
        }
        return Optional.empty();
    }
}
