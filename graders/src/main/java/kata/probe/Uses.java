package kata.probe;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Small questions about what a piece of code does with a variable. */
final class Uses {
    static final String ATOMIC_FLAG = "java.util.concurrent.atomic.AtomicBoolean";
    private static final String ATOMIC_REFERENCE = "java.util.concurrent.atomic.AtomicReference";
    private static final Set<Tree.Kind> STEPS = Set.of(
            Tree.Kind.PREFIX_INCREMENT,
            Tree.Kind.POSTFIX_INCREMENT,
            Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_DECREMENT);

    private Uses() {}

    static boolean isAssigned(Node<?> use) {
        Tree outer = parent(use).tree();
        return STEPS.contains(outer.getKind())
                || (outer instanceof AssignmentTree plain && plain.getVariable().equals(use.tree()))
                || (outer instanceof CompoundAssignmentTree compound
                        && compound.getVariable().equals(use.tree()));
    }

    static boolean isCompound(Node<?> use) {
        return isAssigned(use) && !(parent(use).tree() instanceof AssignmentTree);
    }

    /** An assignment, or a call whose result is dropped, as in {@code count.set(n);}. */
    static boolean isWrite(Node<?> use) {
        return isAssigned(use)
                || (!selected(use).isEmpty() && parent(parent(parent(use))).tree() instanceof ExpressionStatementTree);
    }

    static boolean isReplaced(Node<?> use) {
        return isAssigned(use) || (use.isA(ATOMIC_REFERENCE) && selected(use).equals("set"));
    }

    /** As in {@code owner = null} or {@code owner.set(null)}. */
    static boolean isCleared(Node<?> use) {
        return isReplaced(use) && hasNull(isAssigned(use) ? parent(use) : parent(parent(use)));
    }

    /** Whether the method around a place compares anything with null. */
    static boolean testsForNull(Node<?> place) {
        return place.enclosing(MethodTree.class).stream()
                .flatMap(method -> method.find(BinaryTree.class).stream())
                .anyMatch(Uses::hasNull);
    }

    private static boolean hasNull(Node<?> expression) {
        return expression.find(LiteralTree.class).stream()
                .anyMatch(literal -> literal.tree().getKind() == Tree.Kind.NULL_LITERAL);
    }

    static boolean isCall(Node<?> use, Pattern methodNames) {
        return methodNames.matcher(selected(use)).matches();
    }

    static boolean isFlag(Node<?> field) {
        return field.type().getKind() == TypeKind.BOOLEAN || field.isA(ATOMIC_FLAG);
    }

    static boolean isWholeNumber(Node<?> field) {
        return switch (field.type().getKind()) {
            case BYTE, SHORT, INT, LONG -> true;
            default -> false;
        };
    }

    /** The name after the dot that follows a use, or an empty string. */
    static String selected(Node<?> use) {
        return parent(use).tree() instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : "";
    }

    static boolean has(Node<?> declaration, Modifier modifier) {
        return element(declaration).getModifiers().contains(modifier);
    }

    static Element element(Node<?> node) {
        return node.element().orElseThrow();
    }

    static Node<Tree> parent(Node<?> node) {
        return node.enclosing(Tree.class).orElseThrow();
    }

    /** The innermost lambda, method or class around a place. */
    static Tree function(Node<?> place) {
        Node<Tree> outer = parent(place);
        while (!(outer.tree() instanceof LambdaExpressionTree
                || outer.tree() instanceof MethodTree
                || outer.tree() instanceof ClassTree)) {
            outer = parent(outer);
        }
        return outer.tree();
    }

    static Set<Tree> with(Set<Tree> visited, Tree method) {
        Set<Tree> more = new HashSet<>(visited);
        more.add(method);
        return more;
    }

    static boolean precedes(Node<?> first, Node<?> second) {
        List<Node<ExpressionTree>> inOrder = second.enclosing(MethodTree.class)
                .map(method -> method.find(ExpressionTree.class))
                .orElse(List.of());
        return inOrder.contains(first) && inOrder.indexOf(first) < inOrder.indexOf(second);
    }

    /** Whether a function is passed to another thread, which holds none of the locks around it. */
    static boolean isHandedOff(Node<?> function) {
        Node<Tree> call = parent(function);
        return call.refersTo("java.util.concurrent.Executor", "execute", "submit")
                || call.refersTo("java.util.concurrent.CompletableFuture", "runAsync", "supplyAsync")
                || call.refersTo("java.lang.Thread", "<init>");
    }

    static boolean isTask(Node<?> node) {
        return node.isA("java.lang.Runnable") || node.isA("java.util.concurrent.Callable");
    }

    static boolean isCondition(Node<ExpressionTree> expression) {
        Tree outer = parent(expression).tree();
        return outer instanceof IfTree
                || outer instanceof WhileLoopTree
                || outer instanceof DoWhileLoopTree
                || outer instanceof ForLoopTree
                || outer instanceof SwitchTree;
    }
}
