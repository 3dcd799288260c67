package kata.cli.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Kata;
import kata.cli.pack.Answer.Kind;
import kata.cli.system.SourceTree;
import kata.wire.Source;

/**
 * Reads a kata's {@code answers.toml}. Each answer starts from another, drops files, lays its own folder over the
 * rest, and then applies edits.
 */
public final class Answers {
    private final Kata kata;
    private final Path folder;
    private final Map<String, Answer> byName = new LinkedHashMap<>();

    private Answers(Kata kata) {
        this.kata = kata;
        this.folder = kata.pack().solutionFolder(kata.id());
    }

    public static Path file(Kata kata) {
        return kata.pack().solutionFolder(kata.id()).resolve("answers.toml");
    }

    /** The starter, the reference, the other right answers and the mistakes, in that order. */
    public static List<Answer> read(Kata kata) throws PackError {
        Answers answers = new Answers(kata);
        Section top = answers.readReference();
        for (Section right : top.sections("right")) {
            answers.add(Kind.RIGHT, right.allowing("name", "from", "remove", "edit"));
        }
        for (Section mistake : top.sections("mistake")) {
            answers.add(Kind.MISTAKE, mistake.allowing("name", "fails", "shortcut", "from", "remove", "edit"));
        }
        return List.copyOf(answers.byName.values());
    }

    static List<Source> reference(Kata kata) throws PackError {
        Answers answers = new Answers(kata);
        answers.readReference();
        return List.copyOf(answers.filesOf("reference").values());
    }

    private Section readReference() throws PackError {
        Section top = Section.parse(file(kata)).allowing("reference", "right", "mistake");
        byName.put("starter", new Answer(Kind.STARTER, "starter", 0, kata.starter(), "", false));
        Map<String, Source> files = filesOf("starter");
        for (Section reference : top.section("reference").stream().toList()) {
            remove(reference.allowing("remove"), files);
        }
        if (!overlay(folder.resolve("reference"), files)) {
            throw new PackError(
                    folder.resolve("reference"),
                    0,
                    "The reference has no Java file. Put those that differ from the starter's here.");
        }
        byName.put("reference", new Answer(Kind.REFERENCE, "reference", 0, List.copyOf(files.values()), "", false));
        return top;
    }

    private void add(Kind kind, Section section) throws PackError {
        String name = section.name("name");
        if (byName.containsKey(name)) {
            throw section.error("name", "is \"" + name + "\" for two answers. Give each its own.");
        }
        Map<String, Source> files =
                filesOf(section.has("from") ? section.oneOf("from", List.copyOf(byName.keySet())) : "reference");
        remove(section, files);
        boolean hasFolder =
                kind == Kind.RIGHT && overlay(folder.resolve("right").resolve(name), files);
        List<Section> edits = section.sections("edit");
        if (!hasFolder && edits.isEmpty() && !section.has("remove")) {
            throw section.error(
                    "edit",
                    kind == Kind.RIGHT
                            ? "is missing, and right/" + name + " has no Java file. Add one or the other."
                            : "is missing. Add a [[mistake.edit]] with find and replace.");
        }
        for (Section edit : edits) {
            apply(edit.allowing("file", "find", "replace"), files);
        }
        String fails = kind == Kind.MISTAKE
                ? section.oneOf("fails", kata.checks().stream().map(Check::id).toList())
                : "";
        byName.put(
                name,
                new Answer(kind, name, section.line(), List.copyOf(files.values()), fails, section.flag("shortcut")));
    }

    private Map<String, Source> filesOf(String name) {
        Map<String, Source> files = new TreeMap<>();
        Answer base = byName.get(name);
        for (Source source : base == null ? List.<Source>of() : base.sources()) {
            files.put(source.path(), source);
        }
        return files;
    }

    private static boolean overlay(Path root, Map<String, Source> files) {
        List<Source> sources = SourceTree.read(root);
        sources.forEach(source -> files.put(source.path(), source));
        return !sources.isEmpty();
    }

    private static void remove(Section section, Map<String, Source> files) throws PackError {
        for (String name : section.texts("remove")) {
            if (!files.values().removeIf(source -> isNamed(source, name))) {
                throw section.error(
                        "remove", "names " + name + ", but the files are: " + String.join(", ", files.keySet()) + ".");
            }
        }
    }

    private static void apply(Section edit, Map<String, Source> files) throws PackError {
        Pattern pattern = pattern(edit.sentence("find"));
        String only = edit.has("file") ? edit.text("file") : "";
        List<Source> changed = new ArrayList<>();
        for (Source source : files.values()) {
            if (only.isEmpty() || isNamed(source, only)) {
                String text = source.text();
                for (MatchResult match : pattern.matcher(text).results().toList()) {
                    changed.add(new Source(
                            source.path(),
                            text.substring(0, match.start()) + edit.text("replace") + text.substring(match.end())));
                }
            }
        }
        if (changed.size() != 1) {
            throw edit.error(
                    "find",
                    "matches " + changed.size() + " places" + (only.isEmpty() ? "" : " in " + only)
                            + ", but must match exactly one. Quote the code as it stands"
                            + (changed.isEmpty() ? "." : ", with more around it."));
        }
        files.put(changed.get(0).path(), changed.get(0));
    }

    /** Matches the same words and signs however they are spaced, so that a formatter breaks no edit. */
    private static Pattern pattern(String find) {
        return Pattern.compile(Arrays.stream(find.split("\\s+|(?<=[^\\w\\s])|(?=[^\\w\\s])", -1))
                .filter(token -> !token.isBlank())
                .map(Pattern::quote)
                .collect(Collectors.joining("\\s*")));
    }

    private static boolean isNamed(Source source, String name) {
        return source.path().equals(name) || source.fileName().equals(name);
    }
}
