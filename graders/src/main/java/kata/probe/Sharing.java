package kata.probe;

import static kata.probe.Uses.ATOMIC_FLAG;
import static kata.probe.Uses.element;
import static kata.probe.Uses.has;
import static kata.probe.Uses.isAssigned;
import static kata.probe.Uses.isCall;
import static kata.probe.Uses.isCleared;
import static kata.probe.Uses.isCompound;
import static kata.probe.Uses.isCondition;
import static kata.probe.Uses.isFlag;
import static kata.probe.Uses.isTask;
import static kata.probe.Uses.isWholeNumber;
import static kata.probe.Uses.isWrite;
import static kata.probe.Uses.parent;
import static kata.probe.Uses.precedes;
import static kata.probe.Uses.selected;
import static kata.probe.Uses.testsForNull;
import static kata.probe.Uses.with;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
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
    private static final Pattern ADDS = Pattern.compile("(add|increment|decrement)(AndGet)?|getAnd(Add|..crement)");
    private static final Pattern TESTS_AND_SETS =
            Pattern.compile("(weakC|c)ompareAnd\\w+|getAnd(Update|Accumulate)|(update|accumulate)AndGet");
    private static final Pattern ONLY_READS = Pattern.compile("get|sum|(int|long)Value");

    private final Syntax syntax;
    private final Guards guards;
    private final Variables variables;
    private final Tasks tasks;

    public Sharing(Syntax syntax) {
        this.syntax = syntax;
        this.guards = new Guards(syntax);
        this.variables = new Variables(syntax, guards);
        this.tasks = new Tasks(guards, variables);
    }

    /**
     * Fails when a thread may miss another's change. A field that is assigned after construction must be volatile,
     * handed over by a volatile flag or by final fields, or always used under one lock. For an array or a plain
     * collection that is changed in place, only the lock will do.
     */
    public void safe(String typeName) {
        for (Node<VariableTree> field : variables.fields(typeName)) {
            List<Node<ExpressionTree>> uses = variables.uses(field);
            boolean inPlace = uses.stream().anyMatch(use -> variables.changesContents(field, use));
            boolean plain = !has(field, Modifier.VOLATILE) && uses.stream().anyMatch(Uses::isAssigned);
            if (!inPlace && (!plain || isHandedOver(uses, typeName) || isLazyAndFrozen(field, uses))) {
                continue;
            }
            String name = "`" + field.tree().getName() + "`";
            String start = inPlace
                    ? "Threads share and change the contents of " + name + ", which are not thread-safe. "
                    : "One thread can change " + name + " while another uses it. ";
            syntax.forbid(
                    guards.unguarded(uses),
                    start + "Nothing guarantees that these lines see, or pass on, a complete and current state:");
            if (guards.common(uses, Set.of()).isEmpty()) {
                syntax.forbid(uses, start + "These lines do not all hold the same lock, so they can overlap:");
            }
        }
    }

    /** Fails when a method reads and changes a numeric field in separate steps without a lock, volatile or not. */
    public void countsAtomically(String typeName) {
        for (Node<VariableTree> field : variables.fields(typeName)) {
            if (field.isA("java.lang.Number") || isWholeNumber(field)) {
                forbidSplitUpdates(field, Uses::isWrite);
            }
        }
    }

    /**
     * Fails when a method tests a flag and sets it, and does not do both under a lock or in one step. A flag is a
     * boolean field, or a reference that is set to null by a method that also tests for null.
     */
    public void flagsAtomically(String typeName) {
        for (Node<VariableTree> field : variables.fields(typeName)) {
            forbidSplitUpdates(field, isFlag(field) ? Uses::isWrite : use -> isCleared(use) && testsForNull(use));
        }
    }

    /** Fails when a method reads a reference field and replaces it, as in copy-on-write, without a lock. */
    public void replacesAtomically(String typeName) {
        for (Node<VariableTree> field : variables.fields(typeName)) {
            if (!field.type().getKind().isPrimitive()) {
                forbidSplitUpdates(field, Uses::isReplaced);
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
                    : element(variable).getKind() == ElementKind.LOCAL_VARIABLE && tasks.runsInTask(variable, Set.of());
            if (!ownedByTask) {
                List<Node<ExpressionTree>> updates = variables.uses(variable).stream()
                        .filter(use -> tasks.accumulates(variable, use) && tasks.runsInTask(use, Set.of()))
                        .toList();
                syntax.forbid(
                        guards.unguarded(updates),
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
        List<Node<ExpressionTree>> uses = variables.uses(field);
        for (Node<ExpressionTree> write : uses.stream().filter(writes).toList()) {
            List<Node<ExpressionTree>> steps = uses.stream()
                    .filter(use -> use.enclosing(MethodTree.class).equals(write.enclosing(MethodTree.class)))
                    .toList();
            List<Node<ExpressionTree>> reads =
                    steps.stream().filter(writes.negate()).toList();
            if (isSplit(write, reads)) {
                syntax.forbid(
                        guards.unguarded(steps).stream()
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
        return reads.stream().anyMatch(again -> precedes(read, again) && guards.isGuarded(again));
    }

    /**
     * Whether this is double-checked locking on an object whose fields are all final, which is safe to publish in a
     * race. That takes a single unlocked read, since a second one may see null after the first did not.
     */
    private boolean isLazyAndFrozen(Node<VariableTree> field, List<Node<ExpressionTree>> uses) {
        List<Node<ExpressionTree>> unlocked = guards.unguarded(uses);
        if (unlocked.size() != 1 || isAssigned(unlocked.get(0)) || !(field.type() instanceof DeclaredType type)) {
            return false;
        }
        List<VariableElement> parts = ElementFilter.fieldsIn(type.asElement().getEnclosedElements());
        List<Node<MethodTree>> slowPath = syntax.withHelpers(
                unlocked.get(0).enclosing(MethodTree.class).stream().toList());
        return !parts.isEmpty()
                && parts.stream().allMatch(part -> part.getModifiers().contains(Modifier.FINAL))
                && uses.stream()
                        .filter(Uses::isAssigned)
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
        List<Node<ExpressionTree>> callers = guards.callers(method.get());
        Set<Tree> path = with(visited, method.get().tree());
        return method.get().find(ExpressionTree.class).stream()
                        .anyMatch(test -> isCondition(test) && guards.isGuarded(test))
                || (!callers.isEmpty() && callers.stream().allMatch(caller -> isTestedUnderLock(caller, path)));
    }

    /** Whether each write is followed by setting some volatile flag, and each unlocked read by then has tested it. */
    private boolean isHandedOver(List<Node<ExpressionTree>> uses, String typeName) {
        return variables.fields(typeName).stream()
                .filter(flag -> isFlag(flag) && (has(flag, Modifier.VOLATILE) || flag.isA(ATOMIC_FLAG)))
                .map(variables::uses)
                .anyMatch(flagUses -> uses.stream()
                        .allMatch(use -> isAssigned(use)
                                ? flagUses.stream().anyMatch(set -> isWrite(set) && precedes(use, set))
                                : guards.isGuarded(use)
                                        || flagUses.stream().anyMatch(test -> !isWrite(test) && leadsTo(test, use))));
    }

    /** Whether one place, or a call of its method, comes before another in that one's method. */
    private boolean leadsTo(Node<?> first, Node<?> second) {
        return precedes(first, second)
                || first.enclosing(MethodTree.class).map(guards::callers).orElse(List.of()).stream()
                        .anyMatch(caller -> precedes(caller, second));
    }
}
