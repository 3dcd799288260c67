package grader;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.WhileLoopTree;
import foreach.BuildMatrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;

class ForEachGrader extends Grader {
    private static final List<String> SYSTEMS = List.of("linux", "windows", "macos", "aix");
    private static final List<Integer> JDKS = List.of(21, 17, 25);

    @Check("all-pairs")
    void makesEveryCombination() {
        for (int jdkCount : new int[] {2, 1, 3, 0}) {
            for (int systemCount : new int[] {2, 1, 3, 4, 0}) {
                List<String> systems = SYSTEMS.subList(0, systemCount);
                List<Integer> jdks = JDKS.subList(0, jdkCount);
                expect.given("matrix = new BuildMatrix(" + expect.show(systems) + ", " + jdks + ")");
                expect.returns(
                        "matrix.names()",
                        new BuildMatrix(systems, jdks).names(),
                        systems.stream()
                                .flatMap(system -> jdks.stream().map(jdk -> system + "-jdk" + jdk))
                                .toList());
            }
        }
    }

    @Check("removes-all")
    void removesEveryMatch() throws Exception {
        property.holds(80, draw -> excludesMacos(draw.list(0, 9, () -> draw.oneOf(List.of("macos", "linux")))));
        excludesMacos(Collections.nCopies(40, "macos"));
    }

    @Check("names")
    void namesTheJobsInOrder() {
        expect.given("matrix = a matrix of the jobs (macos, 17), (aix, 18), (linux, 19)");
        expect.returns(
                "matrix.names()",
                new BuildMatrix(jobs(List.of("macos", "aix", "linux"))).names(),
                List.of("macos-jdk17", "aix-jdk18", "linux-jdk19"));
    }

    @Check("no-cursors")
    void readsWithoutACursor() {
        List<Node<?>> fetches = new ArrayList<>(syntax.calls("java.util.Iterator", "next", "previous"));
        syntax.calls("java.util.List", "get").stream()
                .filter(call -> call.tree() instanceof MethodInvocationTree get
                        && !(get.getArguments().get(0) instanceof LiteralTree))
                .forEach(fetches::add);
        syntax.find(ArrayAccessTree.class).stream()
                .filter(access -> !(access.tree().getIndex() instanceof LiteralTree) && !isAssigned(access))
                .forEach(fetches::add);
        syntax.forbid(
                fetches.stream().filter(this::servesAReadingLoop).toList(),
                "These lines fetch elements by hand, for a loop that removes nothing:");
    }

    private void excludesMacos(List<String> systems) {
        List<String> before = new ArrayList<>();
        for (String system : systems) {
            before.add(system + "-jdk" + (17 + before.size()));
        }
        List<String> after =
                before.stream().filter(name -> !name.startsWith("macos")).toList();
        expect.given(
                "matrix = a matrix of the jobs " + expect.show(before),
                "removed = matrix.exclude(job -> job.system().equals(\"macos\"))");
        BuildMatrix matrix = new BuildMatrix(jobs(systems));
        var removed = matrix.exclude(job -> job.system().equals("macos"));
        expect.returns("matrix.names()", matrix.names(), after);
        expect.is("removed", removed, before.size() - after.size());
    }

    /** Whether it is in such a loop, or in a helper to which such a loop passes its cursor. */
    private boolean servesAReadingLoop(Node<?> fetch) {
        List<Node<StatementTree>> loops = syntax.find(StatementTree.class).stream()
                .filter(node -> node.tree() instanceof ForLoopTree
                        || node.tree() instanceof EnhancedForLoopTree
                        || node.tree() instanceof WhileLoopTree
                        || node.tree() instanceof DoWhileLoopTree)
                .toList();
        List<Node<StatementTree>> served = loops.stream()
                .filter(loop -> loop.find(ExpressionTree.class).contains(fetch))
                .toList();
        if (served.isEmpty() && usesACursorParameter(fetch)) {
            served = loops.stream().filter(loop -> reach(loop).contains(fetch)).toList();
        }
        return !served.isEmpty() && served.stream().noneMatch(this::removes);
    }

    private static boolean usesACursorParameter(Node<?> fetch) {
        return fetch.find(IdentifierTree.class).stream()
                .filter(name -> name.element()
                        .filter(variable -> variable.getKind() == ElementKind.PARAMETER)
                        .isPresent())
                .anyMatch(name -> name.type().getKind() == TypeKind.INT || name.isA("java.util.Iterator"));
    }

    private boolean removes(Node<?> loop) {
        return reach(loop).stream()
                .anyMatch(call -> call.refersTo("java.util.Collection", "remove", "removeIf", "removeAll", "set")
                        || call.refersTo("java.util.Iterator", "remove"));
    }

    /** The expressions in a loop, and in the learner's methods that it calls. */
    private List<Node<ExpressionTree>> reach(Node<?> loop) {
        List<Node<ExpressionTree>> reached = new ArrayList<>(loop.find(ExpressionTree.class));
        List<Node<MethodTree>> called = syntax.find(MethodTree.class).stream()
                .filter(method -> reached.stream().anyMatch(use -> use.element().equals(method.element())))
                .toList();
        syntax.withHelpers(called).forEach(method -> reached.addAll(method.find(ExpressionTree.class)));
        return reached;
    }

    private static boolean isAssigned(Node<?> node) {
        return node.path().getParentPath().getLeaf() instanceof AssignmentTree assignment
                && assignment.getVariable().equals(node.tree());
    }

    private static List<BuildMatrix.Job> jobs(List<String> systems) {
        return IntStream.range(0, systems.size())
                .mapToObj(i -> new BuildMatrix.Job(systems.get(i), 17 + i))
                .toList();
    }
}
