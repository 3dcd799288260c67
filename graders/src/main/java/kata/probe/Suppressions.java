package kata.probe;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Collections;
import java.util.List;

/** Finds the {@code @SuppressWarnings} annotations that would let code slip past {@link Client#noWarnings}. */
public final class Suppressions {
    private final Syntax syntax;

    public Suppressions(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Fails when any declaration suppresses a warning of these kinds, such as {@code unchecked}. */
    public void none(String... lintKinds) {
        syntax.forbid(suppressing(lintKinds), "@SuppressWarnings hides the compiler's warnings in:");
    }

    /** Fails when a suppression of these kinds covers a whole class, or more than one statement. */
    public void narrow(String... lintKinds) {
        syntax.forbid(
                suppressing(lintKinds).stream().filter(Suppressions::isWide).toList(),
                "@SuppressWarnings covers more than a single statement in:");
    }

    private List<Node<Tree>> suppressing(String... lintKinds) {
        return syntax.find(Tree.class).stream()
                .filter(node -> node.tree() instanceof ClassTree
                        || node.tree() instanceof MethodTree
                        || node.tree() instanceof VariableTree)
                .filter(node -> node.element()
                        .map(declared -> declared.getAnnotation(SuppressWarnings.class))
                        .filter(found -> !Collections.disjoint(List.of(found.value()), List.of(lintKinds)))
                        .isPresent())
                .toList();
    }

    private static boolean isWide(Node<Tree> declaration) {
        long inside = declaration.find(StatementTree.class).stream()
                .map(Node::tree)
                .filter(statement -> !(statement instanceof BlockTree))
                // Parameters count as statements in the compiler's tree.
                .filter(statement -> !(statement instanceof VariableTree variable && variable.getInitializer() == null))
                .count();
        return declaration.tree() instanceof ClassTree || inside > (declaration.tree() instanceof MethodTree ? 1 : 0);
    }
}
