package kata.cli.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Index;
import kata.cli.catalogue.Kata;
import kata.cli.catalogue.Pack;
import kata.cli.system.Digest;
import kata.cli.system.Installation;
import kata.cli.system.Parallel;
import kata.cli.system.SafeFiles;
import kata.cli.system.ToolFault;
import kata.link.Bundle;
import kata.wire.Leftovers;

/** Makes a pack ready for use. The build runs this on the built-in catalogue, and {@code pack add} on any other. */
public final class PackBuilder {
    private PackBuilder() {}

    /**
     * Builds the running release's catalogue from the checkout that the first argument names. The references' classes go
     * to the folder that the second names, where the build's lint of the graders finds them.
     */
    public static void main(String[] args) throws IOException {
        Installation installation = Installation.running();
        Path root = installation.catalogue();
        try {
            for (String part : List.of("katas", "solutions", "graders")) {
                Leftovers.delete(root.resolve(part));
            }
            copy(PackFolder.open(Path.of(args[0]), root), root);
            String probes = Digest.of(installation.workerJar());
            Index index = compile(PackFolder.open(root, root.resolve("compiled")), probes);
            index.write(Index.BUILT_IN);
            for (Kata kata : index.katas()) {
                for (Map.Entry<String, byte[]> type :
                        Bundle.fromBytes(kata.bundle()).control().classes().entrySet()) {
                    SafeFiles.write(Path.of(args[1], type.getKey().replace('.', '/') + ".class"), type.getValue());
                }
            }
        } catch (PackError e) {
            System.err.println(e.describe());
            System.exit(1);
        }
    }

    /** Copies a pack's own files, and none of whatever else is in its folder. */
    static void copy(PackFolder folder, Path target) throws IOException {
        Pack from = folder.pack();
        Pack to = new Pack(from.name(), from.version(), target, target);
        SafeFiles.write(PackFolder.descriptor(target), Files.readAllBytes(PackFolder.descriptor(from.root())));
        for (String id : folder.ids()) {
            SafeFiles.copyTree(from.kataFolder(id), to.kataFolder(id));
            SafeFiles.copyTree(from.solutionFolder(id), to.solutionFolder(id));
            SafeFiles.copyTree(from.graderFolder(id), to.graderFolder(id));
        }
    }

    /** Compiles every grader, and returns the index to write. */
    static Index compile(PackFolder folder, String toolStamp) throws PackError {
        List<Kata> katas = folder.katas();
        ThreadLocal<GraderCompiler> compilers = ThreadLocal.withInitial(() -> new GraderCompiler(toolStamp));
        List<Callable<Optional<PackError>>> tasks = new ArrayList<>();
        katas.forEach(kata -> tasks.add(() -> errorIn(kata, compilers.get())));
        List<PackError> errors = new ArrayList<>();
        try {
            Parallel.run(tasks, Parallel.usualJobs(), error -> error.ifPresent(errors::add));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ToolFault("Compiling the pack " + folder.pack().name() + " was interrupted.", e);
        }
        if (!errors.isEmpty()) {
            throw errors.get(0);
        }
        return new Index(folder.pack(), katas);
    }

    private static Optional<PackError> errorIn(Kata kata, GraderCompiler compiler) {
        try {
            compiler.compile(kata);
            return Optional.empty();
        } catch (PackError e) {
            return Optional.of(e);
        }
    }
}
