package kata.cli.catalogue;

import java.nio.file.Path;

/**
 * A set of katas. Each kata is three folders with one name.
 *
 * @param root holds katas, solutions and graders
 * @param compiled holds the index and the compiled graders
 */
public record Pack(String name, String version, Path root, Path compiled) {
    public Path kataFolder(String id) {
        return root.resolve("katas").resolve(id);
    }

    public Path solutionFolder(String id) {
        return root.resolve("solutions").resolve(id);
    }

    public Path graderFolder(String id) {
        return root.resolve("graders").resolve(id);
    }

    public Path bundleFile(String id) {
        return compiled.resolve(id + ".bundle");
    }
}
