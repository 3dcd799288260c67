package kata.cli.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import kata.cli.catalogue.Kata;
import kata.cli.catalogue.Pack;
import kata.cli.system.SafeFiles;
import kata.cli.system.TextFiles;
import kata.cli.system.UserError;

/** Writes a small, complete kata for an author to turn into their own, and the pack around it if there is none. */
public record PackTemplate(PackStore store) {
    private static final String ROOTS_END = "                <!-- kata pack new adds source roots above this line. -->";

    /** Adds the kata, overwriting nothing, and returns its files. */
    public List<Path> write(Path root, String id) {
        if (!PackFolder.isName(id)) {
            throw new UserError(
                    "A kata's id must be " + PackFolder.NAME_RULE + ", as in split-bill, but is '" + id + "'.");
        }
        if (store.builtIn().katas().stream()
                .anyMatch(kata -> kata.id().equals(id) || kata.aliases().contains(id))) {
            throw new UserError("The name " + id + " belongs to a built-in kata. Choose another id.");
        }
        try {
            if (!Files.exists(PackFolder.descriptor(root))) {
                createPack(root);
            }
            PackFolder folder = store.open(root);
            Map<Path, String> files = kataFiles(folder, id);
            for (Map.Entry<Path, String> file : files.entrySet()) {
                SafeFiles.write(file.getKey(), file.getValue());
            }
            addSourceRoots(root.resolve("pom.xml"), id);
            return List.copyOf(files.keySet());
        } catch (PackError e) {
            throw new UserError(e.describe(), e);
        } catch (IOException e) {
            throw UserError.cannot("write to", root, e);
        }
    }

    private void createPack(Path root) throws IOException {
        String name = packName(String.valueOf(root.getFileName()));
        SafeFiles.write(PackFolder.descriptor(root), template("pack.toml").replace("@name@", name));
        // A copy in the pack, so that its pom.xml names no folder of this machine.
        SafeFiles.write(
                root.resolve("lib/kata-graders.jar"),
                Files.readAllBytes(store.installation().workerJar()));
        for (Map.Entry<String, String> file : Map.of(
                        "pom.xml", template("pom.xml").replace("@name@", name), ".gitignore", "target/\n")
                .entrySet()) {
            if (!Files.exists(root.resolve(file.getKey()))) {
                SafeFiles.write(root.resolve(file.getKey()), file.getValue());
            }
        }
    }

    private static Map<Path, String> kataFiles(PackFolder folder, String id) {
        Pack pack = folder.pack();
        for (Path part : List.of(pack.kataFolder(id), pack.solutionFolder(id), pack.graderFolder(id))) {
            if (Files.exists(part)) {
                throw new UserError(part + " is already there. Choose another id.");
            }
        }
        String joined = id.replace("-", "");
        String packageName =
                SourceVersion.isName(joined) && !joined.matches("kata|grader|client|java") ? joined : joined + "kata";
        String grader = Arrays.stream(id.split("-", -1))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining("", "", "Grader"));
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(Manifest.file(pack, id), "kata.toml");
        files.put(pack.kataFolder(id).resolve("README.md"), "README.md");
        files.put(
                pack.kataFolder(id)
                        .resolve(Kata.SOURCE_ROOT)
                        .resolve(packageName)
                        .resolve("Bill.java"),
                "starter.txt");
        files.put(
                pack.solutionFolder(id)
                        .resolve("reference")
                        .resolve(packageName)
                        .resolve("Bill.java"),
                "reference.txt");
        files.put(pack.solutionFolder(id).resolve("answers.toml"), "answers.toml");
        files.put(pack.solutionFolder(id).resolve("NOTE.md"), "NOTE.md");
        files.put(pack.graderFolder(id).resolve(grader + ".java"), "grader.txt");
        files.replaceAll((path, name) -> template(name)
                .replace("@package@", packageName)
                .replace("@grader@", grader)
                .replace("@track@", folder.tracks().get(0)));
        return files;
    }

    private static void addSourceRoots(Path pom, String id) throws IOException {
        if (Files.isRegularFile(pom)) {
            String roots = "                <source>solutions/" + id
                    + "/reference</source>\n                <source>graders/" + id + "</source>\n";
            String text = TextFiles.read(pom);
            if (text.contains(ROOTS_END)) {
                SafeFiles.write(pom, text.replace(ROOTS_END, roots + ROOTS_END));
            }
        }
    }

    /** The folder's name, as near as a pack's name can come to it. */
    private static String packName(String folderName) {
        String name = Normalizer.normalize(folderName, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (PackFolder.isName(name)) {
            return name;
        }
        return PackFolder.isName("pack-" + name) ? "pack-" + name : "pack";
    }

    private static String template(String name) {
        return TextFiles.resource(PackTemplate.class, "template/" + name);
    }
}
