package kata.cli.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Kata;
import kata.cli.catalogue.Pack;
import kata.cli.system.Digest;
import kata.cli.system.NearMiss;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import kata.cli.system.UserError;
import kata.link.Bundle;
import kata.link.BundleException;
import kata.link.Bundler;
import kata.wire.Encoder;
import kata.wire.Source;
import org.jspecify.annotations.Nullable;

/** Compiles katas' graders into their pack's compiled folder, unless they are there already. Not thread-safe. */
public final class GraderCompiler {
    private final String toolStamp;
    private @Nullable Bundler bundler;

    /** A compiler that trusts only what was compiled under this same stamp. */
    public GraderCompiler(String toolStamp) {
        this.toolStamp = toolStamp;
    }

    /** The path of a kata's grader, or of its folder when that does not hold exactly one. */
    public static Path graderFile(Kata kata) {
        Path folder = kata.pack().graderFolder(kata.id());
        Set<String> files = SourceTree.list(folder).keySet();
        return files.size() == 1 ? folder.resolve(files.iterator().next()) : folder;
    }

    public void compile(Kata kata) throws PackError {
        Pack pack = kata.pack();
        List<Source> graders = SourceTree.read(pack.graderFolder(kata.id()));
        if (graders.size() != 1) {
            throw new PackError(
                    pack.graderFolder(kata.id()),
                    0,
                    "This folder must hold exactly one Java file, the grader," + " but has " + graders.size()
                            + ". Nest any helper classes in the grader.");
        }
        List<Source> starter = kata.starter();
        List<Source> reference = Answers.reference(kata);
        Set<String> ids = kata.checks().stream().map(Check::id).collect(Collectors.toCollection(TreeSet::new));
        String stamp = Digest.of(new Encoder()
                .text(toolStamp)
                .texts(ids)
                .source(graders.get(0))
                .list(starter, Encoder::source)
                .list(reference, Encoder::source)
                .toBytes());
        Path stampFile = pack.compiled().resolve(kata.id() + ".stamp");
        try {
            if (Files.exists(pack.bundleFile(kata.id()))
                    && Files.exists(stampFile)
                    && Files.readString(stampFile).equals(stamp)) {
                return;
            }
            Bundle bundle = bundle(kata, starter, reference, graders.get(0));
            requireSameChecks(kata, ids, bundle.methods().keySet());
            Files.deleteIfExists(stampFile);
            SafeFiles.write(pack.bundleFile(kata.id()), bundle.toBytes());
            SafeFiles.write(stampFile, stamp);
        } catch (IOException e) {
            throw UserError.cannot("write to", pack.compiled(), e);
        }
    }

    private Bundle bundle(Kata kata, List<Source> starter, List<Source> reference, Source grader) throws PackError {
        if (bundler == null) {
            bundler = new Bundler();
        }
        try {
            return bundler.bundle(starter, reference, grader);
        } catch (BundleException e) {
            Pack pack = kata.pack();
            Path starterFile =
                    pack.kataFolder(kata.id()).resolve(Kata.SOURCE_ROOT).resolve(e.file());
            Path referenceFile =
                    pack.solutionFolder(kata.id()).resolve("reference").resolve(e.file());
            throw switch (e.part()) {
                case STARTER -> new PackError(starterFile, e.line(), "The starter must compile: " + e.getMessage());
                case REFERENCE ->
                    new PackError(
                            Files.exists(referenceFile) ? referenceFile : starterFile,
                            e.line(),
                            "The reference must compile: " + e.getMessage());
                case GRADER ->
                    new PackError(
                            graderFile(kata),
                            e.line(),
                            "The grader must compile against the reference: " + e.getMessage());
            };
        }
    }

    private static void requireSameChecks(Kata kata, Set<String> declared, Set<String> written) throws PackError {
        for (String id : declared) {
            if (!written.contains(id)) {
                throw new PackError(
                        graderFile(kata),
                        0,
                        "kata.toml has a check " + id + ", but no method is marked @Check(\"" + id + "\")."
                                + NearMiss.suggest(id, written));
            }
        }
        for (String id : written) {
            if (!declared.contains(id)) {
                throw new PackError(
                        Manifest.file(kata.pack(), kata.id()),
                        0,
                        "The grader has @Check(\"" + id + "\"). Add a [[check]] with that id.");
            }
        }
    }
}
