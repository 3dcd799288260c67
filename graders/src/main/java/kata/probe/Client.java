package kata.probe;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import kata.attempt.Attempt;
import kata.compile.Compilation;
import kata.compile.Wording;
import kata.wire.Source;
import org.jspecify.annotations.Nullable;

/**
 * Compiles snippets as a client in another package would, and shows them to the learner with the compiler's answer.
 * A snippet is the body of a method that declares no exceptions; it may declare local classes, records and enums. The
 * learner's public types are imported, and so are java.io, java.math, java.time, java.util and java.util's
 * concurrent, function and stream packages.
 */
public final class Client {
    private static final int MOST_WARNINGS = 4;
    private static final String LINT = "-Xlint:unchecked,rawtypes,varargs,deprecation,removal";

    private final Attempt attempt;

    Client(Attempt attempt) {
        this.attempt = attempt;
    }

    /** Fails unless the snippet compiles, and without an unchecked, raw type, varargs or deprecation warning. */
    public void compiles(String snippet) {
        Compilation compilation = compile(snippet, "void run()");
        requireClean(snippet, compilation);
    }

    /** Whether the snippet compiles, for a brief that leaves a choice open. */
    public boolean accepts(String snippet) {
        return compile(snippet, "void run()").errors().isEmpty();
    }

    /**
     * Fails unless the compiler refuses a misuse, for one of these reasons.
     *
     * @param setUp statements before the misuse, or an empty string; the check is blocked until they compile
     */
    public void rejects(String setUp, String misuse, Refusal reason, Refusal... otherReasons) {
        String before = setUp.isBlank() ? "" : setUp.strip() + "\n";
        String snippet = before + misuse.strip();
        List<Diagnostic<? extends JavaFileObject>> errors =
                compile(snippet, "void run()").errors();
        if (errors.isEmpty()) {
            throw new Evidence("The compiler accepts this code, but should refuse "
                    + (before.isEmpty() ? "it" : "its last statement") + ":\n"
                    + snippet.indent(4).stripTrailing());
        }
        List<Refusal> reasons = new ArrayList<>(List.of(otherReasons));
        reasons.add(reason);
        Diagnostic<?> first = errors.get(0);
        if (snippetLine(first) <= before.lines().count()) {
            throw new Blocked(answer("Needs this code to compile first:", before, first));
        }
        // A type that does not exist at all is missing work, not a well-hidden member.
        boolean missingType = Wording.message(first).matches("(?s).*symbol: (class|variable) \\w+");
        if (missingType || reasons.stream().noneMatch(expected -> expected.covers(first.getCode()))) {
            throw new Blocked(
                    answer("The compiler refuses this code, but not for the reason that it should:", snippet, first));
        }
    }

    /** Compiles the snippet as {@link #compiles} does, runs it, and returns what it returns. It may throw anything. */
    public @Nullable Object run(String snippet) throws Exception {
        Compilation compilation = compile(snippet, "Object call() throws Exception");
        requireClean(snippet, compilation);
        List<String> lines = snippet.strip().lines().toList();
        attempt.story().reset(lines);
        Class<?> compiled = attempt.child(compilation.generate()).loadClass("client.Snippet");
        try {
            return ((Callable<?>) compiled.getConstructor().newInstance()).call();
        } catch (Exception thrown) {
            attempt.story().reset(marked(lines, thrown));
            throw thrown;
        }
    }

    private static List<String> marked(List<String> lines, Exception thrown) {
        List<String> marked = new ArrayList<>(lines);
        for (StackTraceElement frame : thrown.getStackTrace()) {
            int index = frame.getLineNumber() - 2;
            boolean inSnippet = frame.getClassName().equals("client.Snippet")
                    && frame.getMethodName().equals("call");
            if (inSnippet && lines.size() > 1 && index >= 0 && index < lines.size()) {
                marked.set(index, lines.get(index) + "  // throws");
            }
        }
        return marked;
    }

    /** Fails when the learner's own sources get a warning of these {@code -Xlint} kinds, such as {@code unchecked}. */
    public void noWarnings(String... lintKinds) {
        requireQuiet("The compiler warns:", "-Xlint:-options," + String.join(",", lintKinds));
    }

    /** Fails when doclint finds fault with the doc comments of the public and protected API. */
    public void noDocWarnings() {
        requireQuiet("The documentation checker (javac -Xdoclint) reports:", "-Xdoclint:all/protected");
    }

    /** Fails unless these packages of the learner's compile with no other package present. */
    public void compilesAlone(String... packages) {
        List<Source> sources = attempt.program().sources().stream()
                .filter(source -> Arrays.asList(packages).contains(source.folderPackage()))
                .toList();
        String names = String.join(" and ", packages);
        if (sources.isEmpty()) {
            throw new Blocked("Needs source files in the package " + names + ".");
        }
        Compilation compilation = attempt.javac().analyze(sources, Map.of());
        report("Without the other packages, " + names + " does not compile:", compilation, compilation.errors());
    }

    private void requireQuiet(String heading, String option) {
        Compilation compilation = attempt.javac().analyze(attempt.program().sources(), Map.of(), option);
        List<Diagnostic<? extends JavaFileObject>> all = new ArrayList<>(compilation.errors());
        all.addAll(compilation.warnings());
        // Only newer JDKs say this, and a verdict must not depend on the JDK.
        all.removeIf(
                found -> found.getSource() == null || Wording.message(found).startsWith("use of default constructor"));
        for (CompilationUnitTree unit : compilation.units()) {
            for (Node<MethodTree> method : new Node<>(compilation, new TreePath(unit), unit).find(MethodTree.class)) {
                if (method.tree().getName().contentEquals("main")) {
                    all.removeIf(found -> found.getSource()
                                    .toUri()
                                    .equals(unit.getSourceFile().toUri())
                            && found.getPosition() >= compilation.start(unit, method.tree())
                            && found.getPosition() < compilation.end(unit, method.tree()));
                }
            }
        }
        report(heading, compilation, all);
    }

    private static void report(
            String heading, Compilation compilation, List<Diagnostic<? extends JavaFileObject>> found) {
        if (found.isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder(heading);
        for (Diagnostic<? extends JavaFileObject> diagnostic :
                found.subList(0, Math.min(MOST_WARNINGS, found.size()))) {
            Source source = compilation.source(diagnostic.getSource());
            text.append("\n  ")
                    .append(source.fileName())
                    .append(':')
                    .append(diagnostic.getLineNumber())
                    .append(": ");
            text.append(Wording.message(diagnostic).lines().findFirst().orElse(""));
            text.append("\n      ")
                    .append(source.line(diagnostic.getLineNumber()).strip());
        }
        throw new Evidence(
                found.size() > MOST_WARNINGS
                        ? text + "\n  ... and " + (found.size() - MOST_WARNINGS) + " more"
                        : text.toString());
    }

    private static void requireClean(String snippet, Compilation compilation) {
        if (!compilation.errors().isEmpty()) {
            throw new Evidence(answer(
                    "This code should compile, but does not:",
                    snippet,
                    compilation.errors().get(0)));
        }
        if (!compilation.warnings().isEmpty()) {
            throw new Evidence(answer(
                    "This code compiles only with a warning:",
                    snippet,
                    compilation.warnings().get(0)));
        }
    }

    private static String answer(String heading, String snippet, Diagnostic<?> diagnostic) {
        StringBuilder text = new StringBuilder(heading);
        List<String> lines = snippet.strip().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            text.append(lines.size() > 1 && i + 1 == snippetLine(diagnostic) ? "\n  > " : "\n    ")
                    .append(lines.get(i));
        }
        return text + "\nThe compiler says: "
                + Wording.message(diagnostic).lines().limit(6).collect(Collectors.joining("\n"));
    }

    /** All that surrounds a snippet's start is on one line. */
    private static long snippetLine(Diagnostic<?> diagnostic) {
        return diagnostic.getLineNumber() - 1;
    }

    private Compilation compile(String snippet, String method) {
        StringBuilder text = new StringBuilder("package client;");
        for (String name : List.of("io", "math", "time", "util", "util.concurrent", "util.function", "util.stream")) {
            text.append("import java.").append(name).append(".*;");
        }
        // Single-type imports, so that a learner's Stack or Period wins over the JDK's.
        for (String name : attempt.program().classes().keySet()) {
            if (name.contains(".") && !name.contains("$") && isPublic(name)) {
                text.append("import ").append(name).append(';');
            }
        }
        text.append("public class Snippet implements java.")
                .append(method.startsWith("void") ? "lang.Runnable" : "util.concurrent.Callable<Object>");
        text.append(" { public ")
                .append(method)
                .append(" {\n")
                .append(snippet.strip())
                .append("\n}}");
        return attempt.javac()
                .analyze(
                        List.of(new Source("client/Snippet.java", text.toString())),
                        attempt.program().classes(),
                        LINT);
    }

    private boolean isPublic(String name) {
        try {
            return Modifier.isPublic(Class.forName(name, false, attempt).getModifiers());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("a compiled class is missing: " + name, e);
        }
    }
}
