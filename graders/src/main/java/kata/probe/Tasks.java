package kata.probe;

import static kata.probe.Uses.element;
import static kata.probe.Uses.function;
import static kata.probe.Uses.isAssigned;
import static kata.probe.Uses.isCompound;
import static kata.probe.Uses.isHandedOff;
import static kata.probe.Uses.isTask;
import static kata.probe.Uses.isWholeNumber;
import static kata.probe.Uses.isWrite;
import static kata.probe.Uses.parent;
import static kata.probe.Uses.selected;
import static kata.probe.Uses.with;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Set;
import javax.lang.model.element.ElementKind;

/** Works out which code runs as a task on another thread, and which of its changes can overwrite another task's. */
record Tasks(Guards guards, Variables variables) {
    /** As in {@code count++}, {@code count[0] += n}, {@code count.set(count.get() + 1)} or {@code plainList.add(x)}. */
    boolean accumulates(Node<VariableTree> variable, Node<ExpressionTree> use) {
        if (parent(use).tree() instanceof ArrayAccessTree access) {
            Node<Tree> slot = parent(use);
            return access.getIndex() instanceof LiteralTree
                    && (isCompound(slot) || (isAssigned(slot) && isWholeNumber(slot) && isReadNearby(variable, use)));
        }
        if (element(variable).getKind() == ElementKind.FIELD && isAssigned(use)) {
            return isCompound(use) || (isWholeNumber(variable) && isReadNearby(variable, use));
        }
        return selected(use).equals("set")
                ? variable.isA("java.lang.Number") && isReadNearby(variable, use)
                : variables.changesContents(variable, use);
    }

    /** Whether the method or lambda that writes a variable reads it too. */
    private boolean isReadNearby(Node<VariableTree> variable, Node<ExpressionTree> write) {
        return variables.uses(variable).stream()
                .filter(use -> function(use).equals(function(write)))
                .map(use -> parent(use).tree() instanceof ArrayAccessTree ? parent(use) : use)
                .anyMatch(use -> !isWrite(use));
    }

    boolean runsInTask(Node<?> place, Set<Tree> visited) {
        Node<?> outer = place;
        while (!(outer.tree() instanceof MethodTree || outer.tree() instanceof ClassTree)) {
            boolean function =
                    outer.tree() instanceof LambdaExpressionTree || outer.tree() instanceof MemberReferenceTree;
            if (function && (isTask(outer) || isHandedOff(outer))) {
                return true;
            }
            outer = parent(outer);
        }
        if (!(outer.tree() instanceof MethodTree method) || visited.contains(method)) {
            return false;
        }
        Set<Tree> path = with(visited, method);
        return outer.refersTo("java.lang.Runnable", "run")
                || outer.refersTo("java.util.concurrent.Callable", "call")
                || guards.callers(outer).stream().anyMatch(caller -> runsInTask(caller, path));
    }
}
