package kata.probe;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import kata.compile.Compilation;
import kata.wire.Source;
import org.jspecify.annotations.Nullable;

/** A piece of the learner's code in the compiler's typed syntax tree. */
public final class Node<T extends Tree> {
    private final Compilation compilation;
    private final TreePath path;
    private final T tree;

    Node(Compilation compilation, TreePath path, T tree) {
        this.compilation = compilation;
        this.path = path;
        this.tree = tree;
    }

    public T tree() {
        return tree;
    }

    public TreePath path() {
        return path;
    }

    /** What this declares or refers to. For a call, a method reference or a {@code new}, that is what it invokes. */
    public Optional<Element> element() {
        return Optional.ofNullable(compilation.trees().getElement(path));
    }

    /** The static type, or a type of kind {@code NONE} for a tree that has none. */
    public TypeMirror type() {
        TypeMirror type = compilation.trees().getTypeMirror(path);
        return type == null ? compilation.types().getNoType(TypeKind.NONE) : type;
    }

    /** Whether the static type is this one or a subtype, type arguments aside. The name is a qualified one. */
    public boolean isA(String typeName) {
        TypeKind kind = type().getKind();
        return (kind == TypeKind.DECLARED || kind == TypeKind.TYPEVAR || kind == TypeKind.INTERSECTION)
                && isSubtype(type(), typeName);
    }

    /** Whether this refers to a member, by any of these names, that is declared in this type or a subtype. */
    public boolean refersTo(String typeName, String... memberNames) {
        return element()
                .filter(member ->
                        List.of(memberNames).contains(member.getSimpleName().toString()))
                .filter(member -> member.getEnclosingElement() instanceof TypeElement owner
                        && isSubtype(owner.asType(), typeName))
                .isPresent();
    }

    /** The trees of this kind inside this one, in source order. Those that the compiler made up are left out. */
    public <U extends Tree> List<Node<U>> find(Class<U> kind) {
        List<Node<U>> found = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree inner, @Nullable Void unused) {
                if (kind.isInstance(inner) && inner != null && isWritten(inner)) {
                    found.add(new Node<>(compilation, new TreePath(getCurrentPath(), inner), kind.cast(inner)));
                }
                return super.scan(inner, null);
            }
        }.scan(path, null);
        // Newer compilers hand the root to scan() too.
        found.removeIf(node -> node.tree.equals(tree));
        return found;
    }

    /** The nearest tree of this kind around this one. */
    public <U extends Tree> Optional<Node<U>> enclosing(Class<U> kind) {
        for (TreePath outer = path.getParentPath(); outer != null; outer = outer.getParentPath()) {
            if (kind.isInstance(outer.getLeaf())) {
                return Optional.of(new Node<>(compilation, outer, kind.cast(outer.getLeaf())));
            }
        }
        return Optional.empty();
    }

    /** The node for a direct child of this tree, such as {@code call.child(call.tree().getArguments().get(0))}. */
    public <U extends Tree> Node<U> child(U child) {
        return new Node<>(compilation, new TreePath(path, child), child);
    }

    /** The file and the line, as in {@code Ledger.java:12}. */
    public String where() {
        return source().fileName() + ":" + line();
    }

    /** {@link #where()} and the text of that line, for evidence. */
    public String quote() {
        return where() + ":  " + source().line(line()).strip();
    }

    /** The line number; for a declaration, that of its head, below any annotations. */
    public long line() {
        CompilationUnitTree unit = path.getCompilationUnit();
        int at = Math.max(0, compilation.start(unit, tree));
        if (tree instanceof MethodInvocationTree call) {
            // In a chain over several lines, the call is where its name is.
            at = Math.max(at, compilation.end(unit, call.getMethodSelect()) - 1);
        }
        String text = source().text();
        for (Tree annotation : modifiers().map(ModifiersTree::getAnnotations).orElse(List.of())) {
            at = Math.max(at, compilation.end(unit, annotation));
        }
        while (at < text.length() - 1 && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return unit.getLineMap().getLineNumber(at);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node<?> node && tree.equals(node.tree);
    }

    @Override
    public int hashCode() {
        return tree.hashCode();
    }

    /** A record's components are written, although the compiler keeps no end position for the fields they become. */
    private boolean isWritten(Tree inner) {
        return inner instanceof VariableTree || compilation.end(path.getCompilationUnit(), inner) >= 0;
    }

    private Optional<ModifiersTree> modifiers() {
        if (tree instanceof MethodTree method) {
            return Optional.of(method.getModifiers());
        }
        if (tree instanceof ClassTree type) {
            return Optional.of(type.getModifiers());
        }
        return tree instanceof VariableTree variable ? Optional.of(variable.getModifiers()) : Optional.empty();
    }

    private boolean isSubtype(TypeMirror type, String typeName) {
        TypeElement wanted = compilation.elements().getTypeElement(typeName);
        return wanted != null
                && compilation
                        .types()
                        .isSubtype(
                                compilation.types().erasure(type),
                                compilation.types().erasure(wanted.asType()));
    }

    private Source source() {
        return compilation.source(path.getCompilationUnit().getSourceFile());
    }
}
