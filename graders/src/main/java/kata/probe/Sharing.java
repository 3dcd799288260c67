package kata.probe;

import com.sun.source.tree.ArrayAccessTree;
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
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the data races that no run can be made to show, such as a missing {@code volatile}. It reads the fields of a
 * type that threads share, and those of the learner's types that it has as fields.
 *
 * <p>Where it cannot tell which lock is held, it assumes the right one. It does not know of a plain field that is
 * handed over through a latch, a queue or a future, so where that is a natural answer, use only
 * {@link #tasksUpdateAtomically}.
 */
public final class Sharing {
    private static final String ATOMIC_FLAG = "java.util.concurrent.atomic.AtomicBoolean";
    private static final String ATOMIC_REFERENCE = "java.util.concurrent.atomic.AtomicReference";
    private static final Pattern ADDS = Pattern.compile("(add|increment|decrement)(AndGet)?|getAnd(Add|..crement)");
    private static final Pattern TESTS_AND_SETS =
            Pattern.compile("(weakC|c)ompareAnd\\w+|getAnd(Update|Accumulate)|(update|accumulate)AndGet");
    private static final Pattern ONLY_READS = Pattern.compile("get|sum|(int|long)Value");
    private static final Pattern CHANGES_COLLECTION =
            Pattern.compile("(add|put|remove|offer|poll|compute|replace|retain)\\w*|push|pop|set|merge|clear|sort");
    private static final Set<Tree.Kind> STEPS = Set.of(
            Tree.Kind.PREFIX_INCREMENT,
            Tree.Kind.POSTFIX_INCREMENT,
            Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_DECREMENT);

    /** The locks that are not the monitor of a field. All explicit locks count as one. */
    private enum Held {
        THIS,
        CLASS,
        EXPLICIT,
        UNKNOWN
    }

    private final Syntax syntax;

    public Sharing(Syntax syntax) {
        this.syntax = syntax;
    }

    /**
     * Fails when a thread may miss another's change. A field that is assigned after construction must be volatile,
     * handed over by a volatile flag or by final fields, or always used under one lock. For an array or a plain
     * collection that is changed in place, only the lock will do.
     */
    public void safe(String typeName) {
        for (Node<VariableTree> field : fields(typeName)) {
            List<Node<ExpressionTree>> uses = uses(field);
            boolean inPlace = uses.stream().anyMatch(use -> changesContents(field, use));
            boolean plain = !has(field, Modifier.VOLATILE) && uses.stream().anyMatch(Sharing::isAssigned);
            if (!inPlace && (!plain || isHandedOver(uses, typeName) || isLazyAndFrozen(field, uses))) {
                continue;
            }
            String name = "`" + field.tree().getName() + "`";
            String start = inPlace
                    ? "Threads share and change the contents of " + name + ", which are not thread-safe. "
                    : "One thread can change " + name + " while another uses it. ";
            syntax.forbid(
                    unguarded(uses),
                    start + "Nothing guarantees that these lines see, or pass on, a complete and current state:");
            if (common(uses, Set.of()).isEmpty()) {
                syntax.forbid(uses, start + "These lines do not all hold the same lock, so they can overlap:");
            }
        }
    }

    /** Fails when a method reads and changes a numeric field in separate steps without a lock, volatile or not. */
    public void countsAtomically(String typeName) {
        for (Node<VariableTree> field : fields(typeName)) {
            if (field.isA("java.lang.Number") || isWholeNumber(field)) {
                forbidSplitUpdates(field, Sharing::isWrite);
            }
        }
    }

    /**
     * Fails when a method tests a flag and sets it, and does not do both under a lock or in one step. A flag is a
     * boolean field, or a reference that is set to null by a method that also tests for null.
     */
    public void flagsAtomically(String typeName) {
        for (Node<VariableTree> field : fields(typeName)) {
            forbidSplitUpdates(field, isFlag(field) ? Sharing::isWrite : use -> isCleared(use) && testsForNull(use));
        }
    }

    /** Fails when a method reads a reference field and replaces it, as in copy-on-write, without a lock. */
    public void replacesAtomically(String typeName) {
        for (Node<VariableTree> field : fields(typeName)) {
            if (!field.type().getKind().isPrimitive()) {
                forbidSplitUpdates(field, Sharing::isReplaced);
            }
        }
    }

    /**
     * Fails when code that runs as a task, on another thread, counts in a shared variable or changes a shared plain
     * collection without a lock. A task may fill a slot of its own, so this suits results that a latch hands over.
     */
    public void tasksUpdateAtomically() {
        for (Node<VariableTree> variable : syntax.find(VariableTree.class)) {
            boolean ownedByTask = element(variable).getKind() == ElementKind.FIELD
                    ? isTask(parent(variable))
                    : element(variable).getKind() == ElementKind.LOCAL_VARIABLE && runsInTask(variable, Set.of());
            if (!ownedByTask) {
                List<Node<ExpressionTree>> updates = uses(variable).stream()
                        .filter(use -> accumulates(variable, use) && runsInTask(use, Set.of()))
                        .toList();
                syntax.forbid(
                        unguarded(updates),
                        "Several threads can change `" + variable.tree().getName() + "` at the same moment, and one"
                                + " change can overwrite another:");
            }
        }
    }

    /** Fails when a thread waits on a monitor or a condition without having tested anything under the lock. */
    public void testsBeforeWaiting() {
        List<Node<ExpressionTree>> waits = new ArrayList<>(syntax.calls("java.lang.Object", "wait"));
        waits.addAll(syntax.calls("java.util.concurrent.locks.Condition", "await", "awaitUninterruptibly"));
        syntax.forbid(
                waits.stream()
                        .filter(wait -> !isTestedUnderLock(wait, Set.of()))
                        .toList(),
                "The decision to wait here is made without the lock. A wake-up that comes between the decision and the"
                        + " wait is lost:");
    }

    private void forbidSplitUpdates(Node<VariableTree> field, Predicate<Node<?>> writes) {
        List<Node<ExpressionTree>> uses = uses(field);
        for (Node<ExpressionTree> write : uses.stream().filter(writes).toList()) {
            List<Node<ExpressionTree>> steps = uses.stream()
                    .filter(use -> use.enclosing(MethodTree.class).equals(write.enclosing(MethodTree.class)))
                    .toList();
            List<Node<ExpressionTree>> reads =
                    steps.stream().filter(writes.negate()).toList();
            if (isSplit(write, reads)) {
                syntax.forbid(
                        unguarded(steps).stream()
                                .filter(step -> writes.test(step) || !isReadAgainUnderLock(step, reads))
                                .toList(),
                        "`" + field.tree().getName() + "` is read and changed in separate steps, and another thread"
                                + " can change it in between:");
            }
        }
    }

    /** An atomic addition is whole in itself. It is split only from a plain read that no atomic test backs up. */
    private static boolean isSplit(Node<?> write, List<Node<ExpressionTree>> reads) {
        if (isCall(write, ADDS)
                || (isCall(write, TESTS_AND_SETS) && !selected(write).contains("ompare"))) {
            return reads.stream().anyMatch(read -> isCall(read, ONLY_READS))
                    && reads.stream().noneMatch(read -> isCall(read, TESTS_AND_SETS));
        }
        return isCompound(write) || !reads.isEmpty();
    }

    private boolean isReadAgainUnderLock(Node<?> read, List<Node<ExpressionTree>> reads) {
        return reads.stream().anyMatch(again -> precedes(read, again) && isGuarded(again));
    }

    /**
     * Whether this is double-checked locking on an object whose fields are all final, which is safe to publish in a
     * race. That takes a single unlocked read, since a second one may see null after the first did not.
     */
    private boolean isLazyAndFrozen(Node<VariableTree> field, List<Node<ExpressionTree>> uses) {
        List<Node<ExpressionTree>> unlocked = unguarded(uses);
        if (unlocked.size() != 1 || isAssigned(unlocked.get(0)) || !(field.type() instanceof DeclaredType type)) {
            return false;
        }
        List<VariableElement> parts = ElementFilter.fieldsIn(type.asElement().getEnclosedElements());
        List<Node<MethodTree>> slowPath = syntax.withHelpers(
                unlocked.get(0).enclosing(MethodTree.class).stream().toList());
        return !parts.isEmpty()
                && parts.stream().allMatch(part -> part.getModifiers().contains(Modifier.FINAL))
                && uses.stream()
                        .filter(Sharing::isAssigned)
                        .allMatch(write -> testsForNull(write)
                                && write.enclosing(MethodTree.class)
                                        .filter(slowPath::contains)
                                        .isPresent());
    }

    private boolean isTestedUnderLock(Node<?> wait, Set<Tree> visited) {
        Optional<Node<MethodTree>> method = wait.enclosing(MethodTree.class);
        if (method.isEmpty() || visited.contains(method.get().tree())) {
            return true;
        }
        List<Node<ExpressionTree>> callers = callers(method.get());
        Set<Tree> path = with(visited, method.get().tree());
        return method.get().find(ExpressionTree.class).stream().anyMatch(test -> isCondition(test) && isGuarded(test))
                || (!callers.isEmpty() && callers.stream().allMatch(caller -> isTestedUnderLock(caller, path)));
    }

    private static boolean isCondition(Node<ExpressionTree> expression) {
        Tree outer = parent(expression).tree();
        return outer instanceof IfTree
                || outer instanceof WhileLoopTree
                || outer instanceof DoWhileLoopTree
                || outer instanceof ForLoopTree
                || outer instanceof SwitchTree;
    }

    /** As in {@code count++}, {@code count[0] += n} or {@code plainList.add(x)}. */
    private boolean accumulates(Node<VariableTree> variable, Node<ExpressionTree> use) {
        if (parent(use).tree() instanceof ArrayAccessTree access) {
            return access.getIndex() instanceof LiteralTree && isCompound(parent(use));
        }
        return (isCompound(use) && element(variable).getKind() == ElementKind.FIELD)
                || (!selected(use).equals("set") && changesContents(variable, use));
    }

    private boolean runsInTask(Node<?> place, Set<Tree> visited) {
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
                || callers(outer).stream().anyMatch(caller -> runsInTask(caller, path));
    }

    private static boolean isTask(Node<?> node) {
        return node.isA("java.lang.Runnable") || node.isA("java.util.concurrent.Callable");
    }

    /** Whether a function is passed to another thread, which holds none of the locks around it. */
    private static boolean isHandedOff(Node<?> function) {
        Node<Tree> call = parent(function);
        return call.refersTo("java.util.concurrent.Executor", "execute", "submit")
                || call.refersTo("java.util.concurrent.CompletableFuture", "runAsync", "supplyAsync")
                || call.refersTo("java.lang.Thread", "<init>");
    }

    /** Whether each write is followed by setting some volatile flag, and each unlocked read by then has tested it. */
    private boolean isHandedOver(List<Node<ExpressionTree>> uses, String typeName) {
        return fields(typeName).stream()
                .filter(flag -> isFlag(flag) && (has(flag, Modifier.VOLATILE) || flag.isA(ATOMIC_FLAG)))
                .map(this::uses)
                .anyMatch(flagUses -> uses.stream()
                        .allMatch(use -> isAssigned(use)
                                ? flagUses.stream().anyMatch(set -> isWrite(set) && precedes(use, set))
                                : isGuarded(use)
                                        || flagUses.stream().anyMatch(test -> !isWrite(test) && leadsTo(test, use))));
    }

    /** Whether one place, or a call of its method, comes before another in that one's method. */
    private boolean leadsTo(Node<?> first, Node<?> second) {
        return precedes(first, second)
                || first.enclosing(MethodTree.class).map(this::callers).orElse(List.of()).stream()
                        .anyMatch(caller -> precedes(caller, second));
    }

    private static boolean precedes(Node<?> first, Node<?> second) {
        List<Node<ExpressionTree>> inOrder = second.enclosing(MethodTree.class)
                .map(method -> method.find(ExpressionTree.class))
                .orElse(List.of());
        return inOrder.contains(first) && inOrder.indexOf(first) < inOrder.indexOf(second);
    }

    private List<Node<VariableTree>> fields(String typeName) {
        List<Node<VariableTree>> all = syntax.find(VariableTree.class).stream()
                .filter(node -> element(node).getKind() == ElementKind.FIELD)
                .toList();
        List<Element> owners = new ArrayList<>(List.of(element(syntax.type(typeName))));
        for (int i = 0; i < owners.size(); i++) {
            for (Node<VariableTree> field : all) {
                if (owners.get(i).equals(element(field).getEnclosingElement())
                        && field.type() instanceof DeclaredType type
                        && !owners.contains(type.asElement())) {
                    owners.add(type.asElement());
                }
            }
        }
        return all.stream()
                .filter(field -> has(field, Modifier.STATIC)
                        || owners.contains(element(field).getEnclosingElement()))
                .toList();
    }

    /** The uses of a field once its object may be shared. An array's length never changes, so it is left out. */
    private List<Node<ExpressionTree>> uses(Node<VariableTree> field) {
        return syntax.references(element(field)).stream()
                .filter(use -> !isConstruction(use, Set.of()) && !selected(use).equals("length"))
                .toList();
    }

    private boolean isConstruction(Node<?> node, Set<Tree> visited) {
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
    private List<Node<ExpressionTree>> callers(Node<?> method) {
        Element element = element(method);
        boolean open = has(method, Modifier.PUBLIC)
                && method.enclosing(ClassTree.class)
                        .filter(type -> has(type, Modifier.PUBLIC))
                        .isPresent();
        return open ? List.of() : syntax.references(element);
    }

    private boolean changesContents(Node<VariableTree> field, Node<ExpressionTree> use) {
        if (parent(use).tree() instanceof ArrayAccessTree access) {
            return access.getExpression().equals(use.tree()) && isAssigned(parent(use));
        }
        return isCall(use, CHANGES_COLLECTION) && holdsPlainCollection(field);
    }

    private boolean holdsPlainCollection(Node<VariableTree> field) {
        List<Node<?>> assignments = new ArrayList<>(List.of(field));
        syntax.references(element(field)).stream()
                .filter(Sharing::isAssigned)
                .forEach(use -> assignments.add(parent(use)));
        return assignments.stream()
                .flatMap(assignment -> assignment.find(NewClassTree.class).stream()
                        .filter(made -> parent(made).equals(assignment)))
                .filter(made -> !made.isA("java.util.Vector") && !made.isA("java.util.Hashtable"))
                .anyMatch(made -> syntax.elements()
                        .getPackageOf(element(made))
                        .getQualifiedName()
                        .contentEquals("java.util"));
    }

    private List<Node<ExpressionTree>> unguarded(List<Node<ExpressionTree>> uses) {
        return uses.stream().filter(use -> !isGuarded(use)).toList();
    }

    private boolean isGuarded(Node<?> place) {
        return !locks(place, Set.of()).isEmpty();
    }

    private Set<Object> common(List<Node<ExpressionTree>> places, Set<Tree> visited) {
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
                    held.add(Held.EXPLICIT);
                }
                return held;
            }
            outer = parent(outer);
        }
        if (has(outer, Modifier.SYNCHRONIZED)) {
            held.add(has(outer, Modifier.STATIC) ? Held.CLASS : Held.THIS);
        }
        if (isBetweenLockAndUnlock(place, outer)) {
            held.add(Held.EXPLICIT);
        }
        if (visited.contains(outer.tree()) || isConstruction(place, Set.of())) {
            held.add(Held.UNKNOWN);
        } else if (outer.tree() instanceof MethodTree && !callers(outer).isEmpty()) {
            held.addAll(common(callers(outer), with(visited, outer.tree())));
        }
        return held;
    }

    /** What a synchronized block locks. A new object, or a field that is reassigned, keeps nobody out. */
    private Optional<Object> monitor(Node<? extends ExpressionTree> lock) {
        if (lock.tree() instanceof ParenthesizedTree parentheses) {
            return monitor(lock.child(parentheses.getExpression()));
        }
        if (lock.tree() instanceof NewClassTree) {
            return Optional.empty();
        }
        Optional<Element> field = lock.element().filter(named -> named.getKind() == ElementKind.FIELD);
        if (field.isEmpty()) {
            boolean fresh = syntax.find(NewClassTree.class).stream()
                    .map(Sharing::parent)
                    .anyMatch(local -> local.tree() instanceof VariableTree
                            && local.element().equals(lock.element()));
            return fresh ? Optional.empty() : Optional.of(Held.UNKNOWN);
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

    private boolean callsLockingHelper(Node<?> call) {
        return syntax.find(MethodTree.class).stream()
                .filter(method -> method.element().equals(call.element()))
                .anyMatch(method -> has(method, Modifier.SYNCHRONIZED)
                        || !method.find(SynchronizedTree.class).isEmpty()
                        || method.find(MethodInvocationTree.class).stream().anyMatch(Sharing::takesLock));
    }

    private boolean isBetweenLockAndUnlock(Node<?> place, Node<?> method) {
        List<Node<ExpressionTree>> inOrder = method.find(ExpressionTree.class);
        int at = inOrder.indexOf(place);
        return at >= 0
                && inOrder.subList(0, at).stream()
                        .anyMatch(call -> does(call, Sharing::takesLock, Sharing::releasesLock))
                && inOrder.subList(at, inOrder.size()).stream()
                        .anyMatch(call -> does(call, Sharing::releasesLock, Sharing::takesLock));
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

    private static boolean isAssigned(Node<?> use) {
        Tree outer = parent(use).tree();
        return STEPS.contains(outer.getKind())
                || (outer instanceof AssignmentTree plain && plain.getVariable().equals(use.tree()))
                || (outer instanceof CompoundAssignmentTree compound
                        && compound.getVariable().equals(use.tree()));
    }

    private static boolean isCompound(Node<?> use) {
        return isAssigned(use) && !(parent(use).tree() instanceof AssignmentTree);
    }

    /** An assignment, or a call whose result is dropped, as in {@code count.set(n);}. */
    private static boolean isWrite(Node<?> use) {
        return isAssigned(use)
                || (!selected(use).isEmpty() && parent(parent(parent(use))).tree() instanceof ExpressionStatementTree);
    }

    private static boolean isReplaced(Node<?> use) {
        return isAssigned(use) || (use.isA(ATOMIC_REFERENCE) && selected(use).equals("set"));
    }

    /** As in {@code owner = null} or {@code owner.set(null)}. */
    private static boolean isCleared(Node<?> use) {
        return isReplaced(use) && hasNull(isAssigned(use) ? parent(use) : parent(parent(use)));
    }

    /** Whether the method around a place compares anything with null. */
    private static boolean testsForNull(Node<?> place) {
        return place.enclosing(MethodTree.class).stream()
                .flatMap(method -> method.find(BinaryTree.class).stream())
                .anyMatch(Sharing::hasNull);
    }

    private static boolean hasNull(Node<?> expression) {
        return expression.find(LiteralTree.class).stream()
                .anyMatch(literal -> literal.tree().getKind() == Tree.Kind.NULL_LITERAL);
    }

    private static boolean isCall(Node<?> use, Pattern methodNames) {
        return methodNames.matcher(selected(use)).matches();
    }

    private static boolean isFlag(Node<?> field) {
        return field.type().getKind() == TypeKind.BOOLEAN || field.isA(ATOMIC_FLAG);
    }

    private static boolean isWholeNumber(Node<?> field) {
        return switch (field.type().getKind()) {
            case BYTE, SHORT, INT, LONG -> true;
            default -> false;
        };
    }

    /** The name after the dot that follows a use, or an empty string. */
    private static String selected(Node<?> use) {
        return parent(use).tree() instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : "";
    }

    private static boolean has(Node<?> declaration, Modifier modifier) {
        return element(declaration).getModifiers().contains(modifier);
    }

    private static Element element(Node<?> node) {
        return node.element().orElseThrow();
    }

    private static Node<Tree> parent(Node<?> node) {
        return node.enclosing(Tree.class).orElseThrow();
    }

    private static Set<Tree> with(Set<Tree> visited, Tree method) {
        Set<Tree> more = new HashSet<>(visited);
        more.add(method);
        return more;
    }
}
