package kata.cli.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import kata.cli.system.SourceTree;
import kata.cli.system.TextFiles;
import kata.cli.system.ToolFault;
import kata.link.Bundle;
import kata.wire.Source;

/**
 * One kata, as its manifest describes it.
 *
 * @param item its item in <cite>Effective Java</cite>, if it has one
 * @param order its place in the learning order of its pack
 * @param task what to do, in a sentence or two
 * @param learned what a pass has shown, in a sentence
 * @param open the source file to look at first, relative to the source root
 */
public record Kata(
        Pack pack,
        String id,
        List<String> aliases,
        String title,
        String track,
        OptionalInt item,
        int order,
        Difficulty difficulty,
        int minutes,
        String task,
        String learned,
        String open,
        List<Check> checks) {
    /** Where a kata's sources are, in a pack and in a learner's folder. */
    public static final String SOURCE_ROOT = "src/main/java";

    public int maxScore() {
        int points = 0;
        for (Check check : checks) {
            points += check.points();
        }
        return points;
    }

    public String brief() {
        return TextFiles.read(pack.kataFolder(id).resolve("README.md"));
    }

    public List<Source> starter() {
        return SourceTree.read(pack.kataFolder(id).resolve(SOURCE_ROOT));
    }

    public List<Source> reference() {
        return Bundle.fromBytes(bundle()).control().sources();
    }

    /** Why the reference works. */
    public String note() {
        return TextFiles.read(pack.solutionFolder(id).resolve("NOTE.md"));
    }

    /** The compiled grader, as a worker takes it. */
    public byte[] bundle() {
        Path file = pack.bundleFile(id);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new ToolFault(
                    "The grader of " + id + " cannot be read from " + file + ". Install its pack, " + pack.name()
                            + ", again.",
                    e);
        }
    }
}
