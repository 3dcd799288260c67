package kata.cli.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Difficulty;
import kata.cli.catalogue.Kata;
import kata.cli.catalogue.Pack;
import kata.cli.system.SourceTree;

/** Reads a kata's {@code kata.toml}. */
public final class Manifest {
    private static final int LAST_ITEM = 90;
    private static final int LAST_ORDER = 1_000_000;

    private Manifest() {}

    public static Path file(Pack pack, String id) {
        return pack.kataFolder(id).resolve("kata.toml");
    }

    static Kata read(Pack pack, String id, List<String> tracks) throws PackError {
        Section top = Section.parse(file(pack, id))
                .allowing(
                        "title",
                        "track",
                        "item",
                        "order",
                        "difficulty",
                        "minutes",
                        "aliases",
                        "task",
                        "learned",
                        "open",
                        "check");
        OptionalInt item = top.has("item") ? OptionalInt.of(top.number("item", 1, LAST_ITEM)) : OptionalInt.empty();
        int usualOrder = item.isPresent() ? item.getAsInt() * 10 : LAST_ORDER;
        String difficulty = top.oneOf(
                "difficulty",
                Arrays.stream(Difficulty.values()).map(Difficulty::label).toList());
        for (Path text : List.of(
                pack.kataFolder(id).resolve("README.md"),
                pack.solutionFolder(id).resolve("NOTE.md"))) {
            if (!Files.isRegularFile(text)) {
                throw new PackError(
                        text, 0, "This file is missing. Every kata has a brief, README.md, and a note, NOTE.md.");
            }
        }
        return new Kata(
                pack,
                id,
                aliases(top),
                top.sentence("title"),
                top.oneOf("track", tracks),
                item,
                top.has("order") ? top.number("order", 0, LAST_ORDER) : usualOrder,
                Difficulty.valueOf(difficulty.toUpperCase(Locale.ROOT)),
                top.number("minutes", 1, 600),
                top.sentence("task"),
                top.sentence("learned"),
                firstFile(top, pack.kataFolder(id).resolve(Kata.SOURCE_ROOT)),
                checks(top));
    }

    private static List<String> aliases(Section top) throws PackError {
        List<String> aliases = top.texts("aliases");
        for (String alias : aliases) {
            if (!PackFolder.isName(alias)) {
                throw top.error("aliases", "has \"" + alias + "\", but each must be " + PackFolder.NAME_RULE + ".");
            }
        }
        return aliases;
    }

    private static String firstFile(Section top, Path sourceRoot) throws PackError {
        List<String> paths = List.copyOf(SourceTree.list(sourceRoot).keySet());
        if (paths.isEmpty()) {
            throw new PackError(
                    sourceRoot, 0, "The starter has no Java file. Put the code that the learner gets here.");
        }
        if (paths.size() == 1 && !top.has("open")) {
            return paths.get(0);
        }
        List<String> names = paths.stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .toList();
        if (!top.has("open")) {
            throw top.error("open", "is missing. Name the file to look at first: " + String.join(" or ", names) + ".");
        }
        return paths.get(names.indexOf(top.oneOf("open", names)));
    }

    private static List<Check> checks(Section top) throws PackError {
        List<Check> checks = new ArrayList<>();
        for (Section section : top.sections("check")) {
            section.allowing("id", "title", "points", "lesson", "stretch", "hints");
            String id = section.name("id");
            boolean stretch = section.flag("stretch");
            if (checks.stream().anyMatch(earlier -> earlier.id().equals(id))) {
                throw section.error("id", "is \"" + id + "\" for two checks. Give each its own.");
            }
            if (stretch && (section.has("points") || section.flag("lesson"))) {
                throw section.error(
                        "stretch", "is set, so this check counts for nothing. Remove its points and lesson.");
            }
            int points = stretch ? 0 : section.number("points", 1, 100);
            checks.add(new Check(
                    id, section.sentence("title"), points, section.flag("lesson"), stretch, section.texts("hints")));
        }
        if (checks.stream().allMatch(Check::stretch)) {
            throw top.error("check", "is missing. Add a [[check]] with points for each @Check method of the grader.");
        }
        return List.copyOf(checks);
    }
}
