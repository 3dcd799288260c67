package kata.probe;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import kata.attempt.Attempt;
import kata.compile.Compilation;
import kata.compile.Wording;
import kata.wire.Source;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the learner's program again with the constants of some enums declared in the opposite order. Whatever
 * depends on their positions then shows, however it gets at them.
 */
public final class Reordering {
    private final Attempt attempt;

    /** A probe for this grader's check. */
    public Reordering(Grader grader) {
        attempt = Attempt.of(grader.getClass());
    }

    /**
     * Runs a snippet against the reordered program, and returns what it returns. The snippet is a method body, with
     * java.util and the enums' packages imported. It has its own copy of the learner's classes, so let it return only
     * the JDK's types. The story starts anew, with the new order. It costs two compilations.
     */
    public @Nullable Object run(String snippet, Class<?>... enums) throws Exception {
        Compilation original = attempt.javac().analyze(attempt.program().sources(), Map.of());
        List<Source> sources = new ArrayList<>(attempt.program().sources());
        StringBuilder imports = new StringBuilder("import java.util.*;");
        attempt.story().reset(List.of());
        for (Class<?> type : enums) {
            TypeElement element = original.elements().getTypeElement(type.getCanonicalName());
            if (element == null || element.getKind() != ElementKind.ENUM) {
                throw new Blocked("Needs `" + type.getSimpleName() + "` to be an enum.");
            }
            reverse(original, element, sources);
            imports.append("import ").append(type.getPackageName()).append(".*;");
        }
        sources.add(new Source(
                "client/Snippet.java",
                "package client;" + imports + "public class Snippet implements java.util.concurrent.Callable<Object> {"
                        + "public Object call() throws Exception {\n" + snippet + "\n}}"));
        Compilation reordered = attempt.javac().analyze(sources, Map.of());
        if (!reordered.errors().isEmpty()) {
            throw new Evidence("The code no longer compiles: "
                    + Wording.message(reordered.errors().get(0)));
        }
        Class<?> compiled = isolated(reordered.generate()).loadClass("client.Snippet");
        return ((Callable<?>) compiled.getConstructor().newInstance()).call();
    }

    /** The constants only swap places, so no other text in the file moves. */
    private void reverse(Compilation original, TypeElement element, List<Source> sources) {
        TreePath path = original.trees().getPath(element);
        CompilationUnitTree unit = path.getCompilationUnit();
        List<Tree> constants = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
            var declared = original.trees().getElement(new TreePath(path, member));
            if (declared != null && declared.getKind() == ElementKind.ENUM_CONSTANT) {
                constants.add(member);
                names.add(0, declared.getSimpleName().toString());
            }
        }
        String file = original.source(unit.getSourceFile()).path();
        sources.replaceAll(source -> {
            if (!source.path().equals(file)) {
                return source;
            }
            StringBuilder text = new StringBuilder(source.text());
            for (int i = constants.size() - 1; i >= 0; i--) {
                Tree place = constants.get(i);
                Tree moved = constants.get(constants.size() - 1 - i);
                text.replace(
                        original.start(unit, place),
                        original.end(unit, place),
                        source.text().substring(original.start(unit, moved), original.end(unit, moved)));
            }
            return new Source(file, text.toString());
        });
        attempt.story().add(element.getSimpleName() + " is reordered to " + String.join(", ", names));
    }

    private static ClassLoader isolated(Map<String, byte[]> classes) {
        return new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }
}
