package kata.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import kata.wire.Problem;
import kata.wire.Source;

/** Says why a learner's sources cannot be graded, in words where the compiler's own would mislead. */
public final class Problems {
    private static final int MOST = 20;
    private static final List<String> RESERVED =
            List.of("kata", "grader", "client", "java", "org.junit", "org.opentest4j", "org.apiguardian");

    private final Compilation compilation;
    private final Collection<String> kataFiles;

    /** Explains a compilation, given the paths of the files that the kata itself has. */
    public Problems(Compilation compilation, Collection<String> kataFiles) {
        this.compilation = compilation;
        this.kataFiles = kataFiles;
    }

    /** Every problem, or none. A file out of place hides the compiler's errors, which are then its echoes. */
    public List<Problem> find() {
        List<Problem> problems = strayCharacters();
        if (problems.isEmpty() && parsed()) {
            problems = misplacedFiles();
        }
        if (problems.isEmpty()) {
            problems = compilerErrors();
        }
        return problems.subList(0, Math.min(MOST, problems.size()));
    }

    private boolean parsed() {
        return compilation.errors().stream().noneMatch(error -> error.getCode().startsWith("compiler.err.expected"));
    }

    private List<Problem> strayCharacters() {
        List<Problem> problems = new ArrayList<>();
        Set<String> lines = new HashSet<>();
        for (Diagnostic<? extends JavaFileObject> error : compilation.errors()) {
            if (!error.getCode().equals("compiler.err.illegal.char")) {
                continue;
            }
            Source source = compilation.source(error.getSource());
            int at = (int) Math.min(error.getPosition(), source.text().length() - 1L);
            int character = source.text().codePointAt(at);
            if (character > 126 && lines.add(source.path() + ":" + error.getLineNumber())) {
                problems.add(problem(source, at, strayCharacter(character, error.getLineNumber())));
            }
        }
        return problems;
    }

    private static String strayCharacter(int character, long line) {
        String name = Character.isDefined(character) ? Character.getName(character) : "unknown character";
        String advice = switch (character) {
            case 0x201C, 0x201D, 0x201E, 0xAB, 0xBB -> "Type a straight quote (\") in place of each curly one.";
            case 0x2018, 0x2019, 0xB4 -> "Type a straight apostrophe (') in place of each curly one.";
            case 0x2013, 0x2014, 0x2212 -> "Type a plain minus (-) in its place.";
            default ->
                Character.isSpaceChar(character)
                        ? "Type an ordinary space in its place."
                        : "Delete it and type that part again.";
        };
        return String.format(
                Locale.ROOT,
                "Line %d has a %s (U+%04X), which Java does not accept in code. It often comes with text pasted from"
                        + " a web page or a document. %s",
                line,
                name.toLowerCase(Locale.ROOT),
                character,
                advice);
    }

    private List<Problem> misplacedFiles() {
        List<Problem> problems = new ArrayList<>();
        Map<String, Source> homes = new HashMap<>();
        List<CompilationUnitTree> units = new ArrayList<>(compilation.units());
        // The kata's own files come first, so that of two copies it is the other that is called stray.
        units.sort((a, b) -> Boolean.compare(isKataFile(b), isKataFile(a)));
        for (CompilationUnitTree unit : units) {
            Source source = compilation.source(unit.getSourceFile());
            String declared =
                    unit.getPackageName() == null ? "" : unit.getPackageName().toString();
            int packageAt = unit.getPackage() == null ? 0 : compilation.start(unit, unit.getPackage());
            if (isKataFile(unit) && !unit.getTypeDecls().isEmpty() && !declared.equals(source.folderPackage())) {
                problems.add(problem(source, packageAt, changedPackage(declared, source)));
            } else if (isReserved(declared)) {
                problems.add(problem(
                        source,
                        packageAt,
                        "The package " + declared
                                + " is reserved for the grader. Move this file to a package with another name."));
            } else {
                for (Tree declaration : unit.getTypeDecls()) {
                    if (declaration instanceof ClassTree type) {
                        Source home = homes.putIfAbsent(declared + "." + type.getSimpleName(), source);
                        String message = home == null ? misnamed(type, source) : strayCopy(type, source, home);
                        if (!message.isEmpty()) {
                            problems.add(problem(source, compilation.start(unit, type), message));
                        }
                    }
                }
            }
        }
        return problems;
    }

    private boolean isKataFile(CompilationUnitTree unit) {
        return kataFiles.contains(compilation.source(unit.getSourceFile()).path());
    }

    private static boolean isReserved(String name) {
        for (String reserved : RESERVED) {
            if (name.equals(reserved) || name.startsWith(reserved + ".")) {
                return true;
            }
        }
        return false;
    }

    private static String changedPackage(String declared, Source source) {
        return (declared.isEmpty() ? "The package line is missing" : "The package line was changed to " + declared)
                + ", so the grader cannot find this class. Start the file with: package " + source.folderPackage()
                + ";";
    }

    private static String strayCopy(ClassTree type, Source source, Source home) {
        if (home.path().equals(source.path())) {
            return type.getSimpleName() + " is declared twice in this file. Keep one of the two.";
        }
        return source.fileName() + " holds a second copy of " + type.getSimpleName() + ", which is also in "
                + home.path() + ". Keep one: delete the other, or move it out of src/main/java.";
    }

    private String misnamed(ClassTree type, Source source) {
        String wanted = type.getSimpleName() + ".java";
        if (!type.getModifiers().getFlags().contains(Modifier.PUBLIC)
                || source.fileName().equals(wanted)) {
            return "";
        }
        String start = "The public type " + type.getSimpleName() + " is in a file named " + source.fileName()
                + ", and Java wants the two names to match. ";
        return kataFiles.contains(source.path())
                ? start + "The grader looks for " + source.fileName().replace(".java", "")
                        + " here: keep that name, and give any new public type a file of its own."
                : start + "Rename the file to " + wanted + ".";
    }

    private List<Problem> compilerErrors() {
        List<Problem> problems = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> error : compilation.errors()) {
            String message = Wording.message(error);
            problems.add(
                    error.getSource() == null
                            ? new Problem("", 0, 0, message, "")
                            : problem(compilation.source(error.getSource()), (int) error.getPosition(), message));
        }
        return problems;
    }

    private static Problem problem(Source source, int offset, String message) {
        String before = source.text()
                .substring(0, Math.max(0, Math.min(offset, source.text().length())));
        int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
        return new Problem(source.path(), line, before.length() - before.lastIndexOf('\n'), message, source.line(line));
    }
}
