package kata.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import kata.wire.Source;

/** Sources that have been parsed and type-checked. Trees and elements are usable until {@link #generate()}. */
public final class Compilation {
    private final JavacTask task;
    private final List<Source> sources;
    private final MemoryFiles files;
    private final DiagnosticCollector<JavaFileObject> diagnostics;
    private final List<CompilationUnitTree> units = new ArrayList<>();

    Compilation(
            JavacTask task, List<Source> sources, MemoryFiles files, DiagnosticCollector<JavaFileObject> diagnostics) {
        this.task = task;
        this.sources = sources;
        this.files = files;
        this.diagnostics = diagnostics;
        if (sources.isEmpty()) {
            return;
        }
        try {
            task.parse().forEach(units::add);
            // After a syntax error, type errors are mostly its echoes.
            if (errors().isEmpty()) {
                task.analyze();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<CompilationUnitTree> units() {
        return units;
    }

    public Trees trees() {
        return Trees.instance(task);
    }

    public Elements elements() {
        return task.getElements();
    }

    public Types types() {
        return task.getTypes();
    }

    public List<Diagnostic<? extends JavaFileObject>> errors() {
        return ofKind(true);
    }

    public List<Diagnostic<? extends JavaFileObject>> warnings() {
        return ofKind(false);
    }

    /** The top-level types that the sources declare. */
    public List<TypeElement> declaredTypes() {
        List<TypeElement> types = new ArrayList<>();
        for (CompilationUnitTree unit : units) {
            for (Tree declaration : unit.getTypeDecls()) {
                if (trees().getElement(new TreePath(new TreePath(unit), declaration)) instanceof TypeElement type) {
                    types.add(type);
                }
            }
        }
        return types;
    }

    /** The source behind one of this compilation's files. */
    public Source source(FileObject file) {
        String path = file.toUri().getPath().substring(1);
        for (Source source : sources) {
            if (source.path().equals(path)) {
                return source;
            }
        }
        return new Source(path, "");
    }

    /** Where a tree starts, as an offset into its file; negative for a tree that the compiler made up. */
    public int start(CompilationUnitTree unit, Tree tree) {
        return (int) trees().getSourcePositions().getStartPosition(unit, tree);
    }

    /** Where a tree ends, as an offset into its file; negative for a tree that the compiler made up. */
    public int end(CompilationUnitTree unit, Tree tree) {
        return (int) trees().getSourcePositions().getEndPosition(unit, tree);
    }

    /** Writes the class files, by binary name. A few errors, such as an oversized method, appear only now. */
    public Map<String, byte[]> generate() {
        try {
            if (!sources.isEmpty()) {
                task.generate();
            }
            return files.output();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Diagnostic<? extends JavaFileObject>> ofKind(boolean errors) {
        List<Diagnostic<? extends JavaFileObject>> found = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            Diagnostic.Kind kind = diagnostic.getKind();
            if (kind != Diagnostic.Kind.NOTE && (kind == Diagnostic.Kind.ERROR) == errors) {
                found.add(diagnostic);
            }
        }
        return found;
    }
}
