package kata.probe;

import static kata.probe.Uses.element;
import static kata.probe.Uses.function;
import static kata.probe.Uses.has;
import static kata.probe.Uses.isAssigned;
import static kata.probe.Uses.isCall;
import static kata.probe.Uses.parent;
import static kata.probe.Uses.precedes;
import static kata.probe.Uses.selected;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;

/** Finds the variables that threads may share, and the places that use them. */
final class Variables {
    private static final Pattern CHANGES_COLLECTION =
            Pattern.compile("(add|put|remove|offer|poll|compute|replace|retain)\\w*|push|pop|set|merge|clear|sort");

    private final Syntax syntax;
    private final Guards guards;

    Variables(Syntax syntax, Guards guards) {
        this.syntax = syntax;
        this.guards = guards;
    }

    /** The fields of a type, those of the learner's types that it has as fields, and all static ones. */
    List<Node<VariableTree>> fields(String typeName) {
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
    List<Node<ExpressionTree>> uses(Node<VariableTree> field) {
        return syntax.references(element(field)).stream()
                .filter(use ->
                        !guards.isConstruction(use, Set.of()) && !selected(use).equals("length"))
                .filter(use -> !isOnUnsharedObject(use))
                .toList();
    }

    boolean changesContents(Node<VariableTree> field, Node<ExpressionTree> use) {
        if (parent(use).tree() instanceof ArrayAccessTree access) {
            return access.getExpression().equals(use.tree()) && isAssigned(parent(use));
        }
        return isCall(use, CHANGES_COLLECTION) && holdsPlainCollection(field);
    }

    /** As in {@code node = new Node(); node.job = job;}, while nothing but the local's fields has been used. */
    private boolean isOnUnsharedObject(Node<ExpressionTree> use) {
        if (!(use.tree() instanceof MemberSelectTree select)) {
            return false;
        }
        return guards.newLocal(use.child(select.getExpression())).stream()
                .anyMatch(local -> function(local).equals(function(use))
                        && syntax.references(element(local)).stream()
                                .filter(earlier -> precedes(earlier, use))
                                .allMatch(Variables::selectsAField));
    }

    private static boolean selectsAField(Node<?> use) {
        return !selected(use).isEmpty() && element(parent(use)).getKind() == ElementKind.FIELD;
    }

    private boolean holdsPlainCollection(Node<VariableTree> field) {
        List<Node<?>> assignments = new ArrayList<>(List.of(field));
        syntax.references(element(field)).stream()
                .filter(Uses::isAssigned)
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
}
