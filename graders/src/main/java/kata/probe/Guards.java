package kata.probe;

import static kata.probe.Uses.element;
import static kata.probe.Uses.function;
import static kata.probe.Uses.has;
import static kata.probe.Uses.isAssigned;
import static kata.probe.Uses.isHandedOff;
import static kata.probe.Uses.parent;
import static kata.probe.Uses.with;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** Works out which locks are held at a place in the learner's code, and whether only construction gets there. */
final class Guards {
    /** The locks that no field stands for. */
    private enum Held {
        THIS,
        CLASS,
        EXPLICIT,
        UNKNOWN
    }

    /** The {@code ReentrantLock} in a field, which is not the same lock as that object's monitor. */
    private record LockField(Element field) {}

    private final Syntax syntax;

    Guards(Syntax syntax) {
        this.syntax = syntax;
    }

    boolean isConstruction(Node<?> node, Set<Tree> visited) {
        Node<?> body = node;
        while (!(body.tree() instanceof MethodTree || body.tree() instanceof ClassTree)) {
            if (body.tree() instanceof LambdaExpressionTree) {
                return false;
            }
            body = parent(body);
        }
        if (element(body).getKind() != ElementKind.METHOD || visited.contains(body.tree())) {
            return true;
        }
        Set<Tree> path = with(visited, body.tree());
        List<Node<ExpressionTree>> callers = callers(body);
        return !callers.isEmpty() && callers.stream().allMatch(caller -> isConstruction(caller, path));
    }

    /** Where a method is called from, or nothing when code outside the learner's package can call it too. */
    List<Node<ExpressionTree>> callers(Node<?> method) {
        Element element = element(method);
        boolean open = has(method, Modifier.PUBLIC)
                && method.enclosing(ClassTree.class)
                        .filter(type -> has(type, Modifier.PUBLIC))
                        .isPresent();
        return open ? List.of() : syntax.references(element);
    }

    List<Node<ExpressionTree>> unguarded(List<Node<ExpressionTree>> uses) {
        return uses.stream().filter(use -> !isGuarded(use)).toList();
    }

    boolean isGuarded(Node<?> place) {
        return !locks(place, Set.of()).isEmpty();
    }

    Set<Object> common(List<Node<ExpressionTree>> places, Set<Tree> visited) {
        Set<Object> common = new HashSet<>(Set.of(Held.UNKNOWN));
        for (Node<ExpressionTree> place : places) {
            Set<Object> held = locks(place, visited);
            if (common.contains(Held.UNKNOWN)) {
                common = held;
            } else if (!held.contains(Held.UNKNOWN)) {
                common.retainAll(held);
            }
        }
        return common;
    }

    /** The locks held at a place: those taken around it, and those that every caller of its method holds. */
    private Set<Object> locks(Node<?> place, Set<Tree> visited) {
        Set<Object> held = new HashSet<>();
        Node<?> outer = place;
        while (!(outer.tree() instanceof MethodTree || outer.tree() instanceof ClassTree)) {
            if (outer.tree() instanceof SynchronizedTree block) {
                monitor(outer.child(block.getExpression())).ifPresent(held::add);
            } else if (outer.tree() instanceof LambdaExpressionTree && callsLockingHelper(parent(outer))) {
                held.add(Held.UNKNOWN);
            } else if (outer.tree() instanceof LambdaExpressionTree && isHandedOff(outer)) {
                if (isBetweenLockAndUnlock(place, outer)) {
                    held.addAll(explicitLocks(outer));
                }
                return held;
            }
            outer = parent(outer);
        }
        if (has(outer, Modifier.SYNCHRONIZED)) {
            held.add(has(outer, Modifier.STATIC) ? Held.CLASS : Held.THIS);
        }
        if (isBetweenLockAndUnlock(place, outer)) {
            held.addAll(explicitLocks(outer));
        }
        if (visited.contains(outer.tree()) || isConstruction(place, Set.of())) {
            held.add(Held.UNKNOWN);
        } else if (outer.tree() instanceof MethodTree && !callers(outer).isEmpty()) {
            held.addAll(common(callers(outer), with(visited, outer.tree())));
        }
        return held;
    }

    /**
     * The explicit locks that a method takes. Fields that each get a {@code ReentrantLock} of their own are told apart.
     * A lock that is reached in any other way may be any of them.
     */
    private Set<Object> explicitLocks(Node<?> method) {
        Set<Object> known = new HashSet<>();
        syntax.find(NewClassTree.class).stream()
                .filter(made -> made.isA("java.util.concurrent.locks.ReentrantLock"))
                .map(Uses::parent)
                .filter(owner ->
                        owner.tree() instanceof VariableTree && element(owner).getKind() == ElementKind.FIELD)
                .forEach(field -> known.add(new LockField(element(field))));
        Set<Object> taken = new HashSet<>();
        for (Node<ExpressionTree> call : method.find(ExpressionTree.class)) {
            if (!does(call, Guards::takesLock, Guards::releasesLock)) {
                continue;
            }
            Tree callee = call.tree() instanceof MethodInvocationTree invoked ? invoked.getMethodSelect() : call.tree();
            Optional<LockField> named = takesLock(call) && callee instanceof MemberSelectTree select
                    ? call.child(select.getExpression())
                            .element()
                            .map(LockField::new)
                            .filter(known::contains)
                    : Optional.empty();
            if (named.isEmpty()) {
                known.add(Held.EXPLICIT);
                return known;
            }
            taken.add(named.get());
        }
        return taken;
    }

    /** What a synchronized block locks. A new object that stays local, or a field that is reassigned, keeps nobody out. */
    private Optional<Object> monitor(Node<? extends ExpressionTree> lock) {
        if (lock.tree() instanceof ParenthesizedTree parentheses) {
            return monitor(lock.child(parentheses.getExpression()));
        }
        if (lock.tree() instanceof NewClassTree) {
            return Optional.empty();
        }
        Optional<Element> field = lock.element().filter(named -> named.getKind() == ElementKind.FIELD);
        if (field.isEmpty()) {
            return newLocal(lock).filter(this::staysInItsFunction).isPresent()
                    ? Optional.empty()
                    : Optional.of(Held.UNKNOWN);
        }
        if (syntax.references(field.get()).stream()
                .anyMatch(use -> isAssigned(use) && !isConstruction(use, Set.of()))) {
            return Optional.empty();
        }
        return Optional.of(
                switch (field.get().getSimpleName().toString()) {
                    case "this" -> Held.THIS;
                    case "class" -> Held.CLASS;
                    default -> field.get();
                });
    }

    /** The declaration of the local variable that this names, if it starts out as a new object. */
    Optional<Node<Tree>> newLocal(Node<?> name) {
        return syntax.find(NewClassTree.class).stream()
                .map(Uses::parent)
                .filter(local -> local.tree() instanceof VariableTree
                        && element(local).getKind() == ElementKind.LOCAL_VARIABLE
                        && local.element().equals(name.element()))
                .findFirst();
    }

    /** Whether no task captures a local, and it is only ever locked or called. */
    private boolean staysInItsFunction(Node<?> local) {
        return syntax.references(element(local)).stream()
                .allMatch(use -> function(use).equals(function(local))
                        && (parent(use).tree() instanceof ParenthesizedTree
                                || parent(use).tree() instanceof MemberSelectTree));
    }

    private boolean callsLockingHelper(Node<?> call) {
        return syntax.find(MethodTree.class).stream()
                .filter(method -> method.element().equals(call.element()))
                .anyMatch(method -> has(method, Modifier.SYNCHRONIZED)
                        || !method.find(SynchronizedTree.class).isEmpty()
                        || method.find(MethodInvocationTree.class).stream().anyMatch(Guards::takesLock));
    }

    private boolean isBetweenLockAndUnlock(Node<?> place, Node<?> method) {
        List<Node<ExpressionTree>> inOrder = method.find(ExpressionTree.class);
        int at = inOrder.indexOf(place);
        return at >= 0
                && inOrder.subList(0, at).stream().anyMatch(call -> does(call, Guards::takesLock, Guards::releasesLock))
                && inOrder.subList(at, inOrder.size()).stream()
                        .anyMatch(call -> does(call, Guards::releasesLock, Guards::takesLock));
    }

    /** Whether a call takes a step itself, or is to a helper of the learner's that takes it and does not undo it. */
    private boolean does(Node<?> call, Predicate<Node<?>> step, Predicate<Node<?>> undoing) {
        return step.test(call)
                || (call.tree() instanceof MethodInvocationTree
                        && syntax.find(MethodTree.class).stream()
                                .filter(method -> method.element().equals(call.element()))
                                .map(method -> method.find(MethodInvocationTree.class))
                                .anyMatch(calls -> calls.stream().anyMatch(step)
                                        && calls.stream().noneMatch(undoing)));
    }

    private static boolean takesLock(Node<?> call) {
        return call.refersTo("java.util.concurrent.locks.Lock", "lock", "lockInterruptibly", "tryLock")
                || call.refersTo("java.util.concurrent.locks.StampedLock", "readLock", "writeLock", "tryOptimisticRead")
                || call.refersTo("java.util.concurrent.Semaphore", "acquire", "acquireUninterruptibly", "tryAcquire");
    }

    private static boolean releasesLock(Node<?> call) {
        return call.refersTo("java.util.concurrent.locks.Lock", "unlock")
                || call.refersTo("java.util.concurrent.locks.StampedLock", "unlock", "unlockRead", "unlockWrite")
                || call.refersTo("java.util.concurrent.Semaphore", "release");
    }
}
