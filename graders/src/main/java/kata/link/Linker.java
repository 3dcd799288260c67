package kata.link;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import kata.compile.Compilation;
import kata.compile.Javac;
import kata.compile.Wording;
import kata.wire.Source;

/**
 * Compiles a grader's source against a learner's classes, so that whatever is source-compatible with the brief links.
 * Members that do not compile are blanked out, round by round, until the rest does. Half-done work therefore earns
 * the checks that it can support, and the others say what they wait for.
 */
final class Linker {
    private final Javac javac;
    private final Bundle bundle;
    private final Map<String, byte[]> learnerClasses;
    private final StringBuilder text;
    private final Map<String, String> removed = new HashMap<>();

    Linker(Javac javac, Bundle bundle, Map<String, byte[]> learnerClasses) {
        this.javac = javac;
        this.bundle = bundle;
        this.learnerClasses = learnerClasses;
        this.text = new StringBuilder(bundle.grader().text());
    }

    Linked link() {
        while (true) {
            Compilation round =
                    javac.analyzeGrader(new Source(bundle.grader().path(), text.toString()), learnerClasses);
            Needs needs = new Needs(round.elements());
            // Without the kata's own types, a check that only forbids something would pass on nothing.
            String essentials = needs.absent(bundle.essentials());
            if (!essentials.isEmpty()) {
                return allBlocked(essentials);
            }
            if (round.errors().isEmpty()) {
                removed.keySet().retainAll(bundle.methods().values());
                return new Linked(round.generate(), removed);
            }
            String fatal = removeBrokenMembers(round, needs);
            if (!fatal.isEmpty()) {
                return allBlocked(fatal);
            }
        }
    }

    /** Returns why no check at all can run, or an empty string when the next round may succeed. */
    private String removeBrokenMembers(Compilation round, Needs needs) {
        CompilationUnitTree unit = round.units().get(0);
        List<Tree> parts = new ArrayList<>(unit.getImports());
        for (Tree type : unit.getTypeDecls()) {
            if (type instanceof ClassTree grader) {
                parts.addAll(grader.getMembers());
            }
        }
        boolean progress = false;
        for (Tree part : parts) {
            int start = round.start(unit, part);
            int end = round.end(unit, part);
            for (Diagnostic<?> error : round.errors()) {
                if (error.getPosition() >= start && error.getPosition() < end) {
                    String reason = explain(needs, error, start, end);
                    if (isSetUp(part)) {
                        return reason;
                    }
                    removed.putIfAbsent(name(part), reason);
                    blank(start, end);
                    progress = true;
                    break;
                }
            }
        }
        return progress ? "" : doesNotFit(round.errors().get(0));
    }

    private String explain(Needs needs, Diagnostic<?> error, int start, int end) {
        String source = bundle.grader().text();
        String absent = needs.absent(usesBetween(start, end));
        if (!absent.isEmpty()) {
            return absent;
        }
        int at = (int) error.getPosition();
        int wordEnd = at + 1;
        while (wordEnd < source.length() && Character.isJavaIdentifierPart(source.charAt(wordEnd))) {
            wordEnd++;
        }
        String inherited = removed.get(source.substring(source.charAt(at) == '.' ? at + 1 : at, wordEnd));
        if (inherited != null) {
            return inherited;
        }
        // Only the statement at fault is compared: elsewhere, a declaration may differ and still fit.
        int statementStart = Math.max(start, source.lastIndexOf(';', at));
        int statementEnd = source.indexOf(';', at);
        String different = needs.different(usesBetween(statementStart, statementEnd < 0 ? end : statementEnd));
        // For wrong arguments, the two declarations say it all, and the compiler would only quote the grader's.
        boolean saysItAll = !different.isEmpty() && error.getCode().startsWith("compiler.err.cant.apply");
        return saysItAll ? different : (different + "\n" + doesNotFit(error)).strip();
    }

    private static String doesNotFit(Diagnostic<?> error) {
        return "Code that uses yours as the brief describes does not compile:\n  "
                + Wording.message(error).replaceAll("\\w+Grader[.$]", "");
    }

    private List<Use> usesBetween(int start, int end) {
        return bundle.uses().stream()
                .filter(use -> use.position() >= start && use.position() < end)
                .toList();
    }

    /** Spaces keep every offset and line number as it was. */
    private void blank(int start, int end) {
        for (int i = start; i < end; i++) {
            if (text.charAt(i) != '\n') {
                text.setCharAt(i, ' ');
            }
        }
    }

    private Linked allBlocked(String reason) {
        Map<String, String> blocked = new HashMap<>();
        bundle.methods().values().forEach(method -> blocked.put(method, reason));
        return new Linked(Map.of(), blocked);
    }

    /** Whether checks depend on this member without naming it. */
    private static boolean isSetUp(Tree part) {
        return part instanceof BlockTree
                || (part instanceof MethodTree method
                        && (method.getReturnType() == null
                                || method.getModifiers()
                                        .getAnnotations()
                                        .toString()
                                        .matches(".*(Before|After)(Each|All).*")));
    }

    private static String name(Tree part) {
        if (part instanceof MethodTree method) {
            return method.getName().toString();
        }
        if (part instanceof VariableTree field) {
            return field.getName().toString();
        }
        if (part instanceof ClassTree type) {
            return type.getSimpleName().toString();
        }
        String imported = part.toString().strip();
        return imported.substring(imported.lastIndexOf('.') + 1).replace(";", "");
    }
}
