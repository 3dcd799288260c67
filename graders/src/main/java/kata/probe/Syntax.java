package kata.probe;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import kata.attempt.Attempt;
import kata.compile.Compilation;
import org.jspecify.annotations.Nullable;

/** Reads the learner's sources as the compiler understood them. Use it only for what no run can show. */
public final class Syntax {
    private static final int MOST_LINES = 5;

    private final Attempt attempt;

    Syntax(Attempt attempt) {
        this.attempt = attempt;
    }

    /** One node per source file. */
    public List<Node<CompilationUnitTree>> files() {
        return compilation().units().stream()
                .map(unit -> new Node<>(compilation(), new TreePath(unit), unit))
                .toList();
    }

    /** Every tree of this kind, apart from those in a {@code main} method, which is the learner's own playground. */
    public <T extends Tree> List<Node<T>> find(Class<T> kind) {
        return files().stream()
                .flatMap(file -> file.find(kind).stream())
                .filter(node -> !isInMain(node))
                .toList();
    }

    /** A type's declaration, by qualified name. The check is blocked when there is none. */
    public Node<ClassTree> type(String name) {
        return find(ClassTree.class).stream()
                .filter(node -> node.element()
                        .filter(type -> type.toString().equals(name))
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> new Blocked("Needs a type `" + name + "`."));
    }

    /** The methods of this name that a type itself declares. The check is blocked when there is none. */
    public List<Node<MethodTree>> methods(String typeName, String methodName) {
        Node<ClassTree> type = type(typeName);
        List<Node<MethodTree>> methods = type.find(MethodTree.class).stream()
                .filter(method -> method.tree().getName().contentEquals(methodName))
                .filter(method -> type.tree().getMembers().contains(method.tree()))
                .toList();
        if (methods.isEmpty()) {
            throw new Blocked(
                    "Needs a method `" + methodName + "` in `" + type.tree().getSimpleName() + "`.");
        }
        return methods;
    }

    /** Calls of, and method references to, these members of a type or its subtypes. A constructor is {@code <init>}. */
    public List<Node<ExpressionTree>> calls(String typeName, String... memberNames) {
        return find(ExpressionTree.class).stream()
                .filter(node -> node.tree() instanceof MethodInvocationTree
                        || node.tree() instanceof MemberReferenceTree
                        || node.tree() instanceof NewClassTree)
                .filter(node -> node.refersTo(typeName, memberNames))
                .toList();
    }

    /** Every place that names this variable, method or type, apart from its declaration. */
    public List<Node<ExpressionTree>> references(Element element) {
        return find(ExpressionTree.class).stream()
                .filter(node -> node.tree() instanceof IdentifierTree
                        || node.tree() instanceof MemberSelectTree
                        || node.tree() instanceof MemberReferenceTree)
                .filter(node -> node.element().filter(element::equals).isPresent())
                .toList();
    }

    /**
     * The given methods, and all of the learner's methods that they call, directly or not. That includes calls through
     * a field that is declared with a lambda or a method reference.
     */
    public List<Node<MethodTree>> withHelpers(List<Node<MethodTree>> methods) {
        List<Node<MethodTree>> all = find(MethodTree.class);
        List<Node<?>> callable = new ArrayList<>(all);
        find(VariableTree.class).stream().filter(Syntax::isFunctionField).forEach(callable::add);
        List<Node<?>> reached = new ArrayList<>(methods);
        for (int i = 0; i < reached.size(); i++) {
            for (Node<ExpressionTree> use : reached.get(i).find(ExpressionTree.class)) {
                callable.stream()
                        .filter(callee -> callee.element().equals(use.element()) && !reached.contains(callee))
                        .forEach(reached::add);
            }
        }
        return reached.stream()
                .flatMap(node -> all.stream().filter(node::equals))
                .toList();
    }

    private static boolean isFunctionField(Node<VariableTree> variable) {
        return variable.path().getParentPath().getLeaf() instanceof ClassTree
                && !(variable.find(LambdaExpressionTree.class).isEmpty()
                        && variable.find(MemberReferenceTree.class).isEmpty());
    }

    /** A declaration's doc comment, parsed. */
    public Optional<DocCommentTree> doc(Node<?> declaration) {
        return Optional.ofNullable(docTrees().getDocCommentTree(declaration.path()));
    }

    /** Fails when there is any such node. The evidence is the complaint, then the learner's lines. */
    public void forbid(List<? extends Node<?>> nodes, String complaint) {
        List<String> lines = nodes.stream().map(Node::quote).distinct().toList();
        if (!lines.isEmpty()) {
            throw new Evidence(complaint
                    + lines.stream()
                            .limit(MOST_LINES)
                            .map(line -> "\n    " + line)
                            .collect(Collectors.joining())
                    + (lines.size() > MOST_LINES ? "\n    ... and " + (lines.size() - MOST_LINES) + " more" : ""));
        }
    }

    public Elements elements() {
        return compilation().elements();
    }

    public Types types() {
        return compilation().types();
    }

    public DocTrees docTrees() {
        return (DocTrees) compilation().trees();
    }

    /** The declaration of a class, or else of its first member that passes the test. */
    Optional<Node<Tree>> declaration(Class<?> type, @Nullable Predicate<Element> member) {
        Predicate<Element> isType = element -> element instanceof TypeElement named
                && elements().getBinaryName(named).contentEquals(type.getName());
        Predicate<Element> wanted =
                member == null ? isType : member.and(element -> isType.test(element.getEnclosingElement()));
        return find(Tree.class).stream()
                .filter(node -> node.tree() instanceof ClassTree
                        || node.tree() instanceof MethodTree
                        || node.tree() instanceof VariableTree)
                .filter(node -> node.element().filter(wanted).isPresent())
                .findFirst();
    }

    private static boolean isInMain(Node<?> node) {
        for (Tree outer : node.path()) {
            if (outer instanceof MethodTree method && method.getName().contentEquals("main")) {
                return true;
            }
        }
        return false;
    }

    private Compilation compilation() {
        return attempt.trees();
    }
}
