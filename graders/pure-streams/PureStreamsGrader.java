package grader;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;
import kata.probe.Node;
import kata.probe.Splits;
import purestreams.Hit;
import purestreams.Traffic;

class PureStreamsGrader extends Grader {
    private static final String STREAM = "java.util.stream.Stream";
    private static final List<Report> REPORTS = List.of(
            new Report("bytesByCustomer", hits -> Traffic.bytesByCustomer(hits), hits -> totals(hits)),
            new Report("latestStatus", hits -> Traffic.latestStatus(hits), hits -> latest(hits)),
            new Report("failedPaths", hits -> Traffic.failedPaths(hits), hits -> failed(hits)));

    private record Report(String name, Function<Stream<Hit>, Object> actual, Function<List<Hit>, Object> promised) {}

    @Check("sequential")
    void isRightInSequence() throws Exception {
        property.holds(60, draw -> {
            List<Hit> hits = draw.list(0, 7, () -> hit(draw));
            expect.given("hits = a sequential stream of" + (hits.isEmpty() ? " nothing" : lines(hits)));
            for (Report report : REPORTS) {
                expect.returns(
                        report.name() + "(hits)",
                        report.actual().apply(hits.stream()),
                        report.promised().apply(hits));
            }
            expect.is(
                    "The order of the customers in bytesByCustomer(hits)",
                    new ArrayList<>(Traffic.bytesByCustomer(hits.stream()).keySet()),
                    new ArrayList<>(totals(hits).keySet()));
        });
    }

    @Check("parallel")
    void isRightHoweverTheStreamSplits() throws Exception {
        Hit broken = new Hit("shop", "/cart", 500, 10);
        Hit missing = new Hit("shop", "/logo", 404, 20);
        Hit repaired = new Hit("shop", "/cart", 200, 40);
        Hit other = new Hit("news", "/logo", 403, 80);
        for (List<List<Hit>> parts : List.of(
                List.of(List.of(broken), List.of(repaired)),
                List.of(List.of(broken), List.of(missing)),
                List.of(
                        List.of(missing, broken),
                        List.of(other),
                        List.of(repaired, missing),
                        List.of(broken, other)))) {
            expect.given("hits = a parallel stream, split into " + parts.size() + " parts");
            for (int i = 0; i < parts.size(); i++) {
                expect.then("part " + (i + 1) + " holds" + lines(parts.get(i)));
            }
            Splits<Hit> hits = new Splits<>(parts);
            for (Report report : REPORTS) {
                expect.returns(
                        report.name() + "(hits)",
                        hits.inParallel(report.actual()),
                        report.promised().apply(hits.elements()));
            }
        }
    }

    @Check("no-side-effects")
    void fillsNothingOnTheSide() {
        syntax.forbid(
                syntax.calls("java.util.stream.BaseStream", "forEach", "forEachOrdered", "peek"),
                "These lines run a stream for its side effects:");
        List<Node<ExpressionTree>> writes = new ArrayList<>(syntax.calls("java.util.Collection", "add", "addAll"));
        writes.addAll(
                syntax.calls("java.util.Map", "put", "putAll", "putIfAbsent", "merge", "compute", "computeIfAbsent"));
        syntax.forbid(
                writes.stream().filter(this::fillsSomethingOutside).toList(),
                "These lines fill a collection or a map that was made outside the pipeline:");
        syntax.forbid(
                syntax.find(VariableTree.class).stream()
                        .filter(variable -> startsEmpty(variable) && isHandedOnByALambda(variable))
                        .toList(),
                "These are made outside the pipeline, and then a lambda hands them on to be filled:");
    }

    @Check("stays-parallel")
    void letsTheStreamSplit() throws Exception {
        Splits<Hit> hits = new Splits<>(
                List.of(List.of(new Hit("shop", "/cart", 200, 10)), List.of(new Hit("news", "/logo", 404, 20))));
        for (Report report : REPORTS) {
            hits.inParallel(report.actual());
            expect.that(hits.wasSplit(), report.name() + " was given a parallel stream, but never let it split.");
        }
        syntax.forbid(
                syntax.calls("java.util.stream.BaseStream", "toList", "toArray", "collect").stream()
                        .filter(call ->
                                call.isA("java.util.Collection") || call.type().getKind() == TypeKind.ARRAY)
                        .filter(PureStreamsGrader::worksOnAGivenStream)
                        .toList(),
                "These pipelines only gather the stream, and leave the report to be worked out afterwards:");
    }

    /** Whether nothing but stream operations lie between this call and a variable that holds a stream. */
    private static boolean worksOnAGivenStream(Node<ExpressionTree> node) {
        if (node.tree() instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree select) {
            Node<ExpressionTree> receiver = node.child(select).child(select.getExpression());
            return receiver.isA("java.util.stream.BaseStream") && worksOnAGivenStream(receiver);
        }
        return node.tree() instanceof IdentifierTree;
    }

    /** Whether a method that is given the stream makes this container itself, from nothing that a stream produced. */
    private static boolean startsEmpty(Node<VariableTree> variable) {
        return isAContainer(variable)
                && variable.enclosing(LambdaExpressionTree.class).isEmpty()
                && variable.enclosing(MethodTree.class)
                        .filter(PureStreamsGrader::takesAStream)
                        .isPresent()
                && variable.find(ExpressionTree.class).stream().noneMatch(part -> part.isA(STREAM))
                && variable.find(NewClassTree.class).stream()
                        .anyMatch(made ->
                                isAContainer(made) && made.tree().getArguments().isEmpty());
    }

    /** Whether a lambda returns the variable or passes it to a method, rather than calling a method on it. */
    private boolean isHandedOnByALambda(Node<VariableTree> variable) {
        return variable.element().stream()
                .flatMap(element -> syntax.references(element).stream())
                .anyMatch(use -> use.enclosing(LambdaExpressionTree.class).isPresent()
                        && !(use.path().getParentPath().getLeaf() instanceof MemberSelectTree));
    }

    private static boolean isAContainer(Node<?> node) {
        return node.isA("java.util.Map") || node.isA("java.util.Collection");
    }

    private static boolean takesAStream(Node<MethodTree> method) {
        return method.tree().getParameters().stream()
                .anyMatch(parameter -> method.child(parameter).isA(STREAM));
    }

    /** A collector's own functions may fill their containers: those are parameters, or fields of an accumulator. */
    private boolean fillsSomethingOutside(Node<ExpressionTree> write) {
        Optional<Element> target = write.child(root(write.tree())).element();
        if (target.filter(named ->
                        named.getKind().isField() && named.getModifiers().contains(Modifier.STATIC))
                .isPresent()) {
            return true;
        }
        boolean repeated = write.tree() instanceof MemberReferenceTree
                || Stream.of(
                                LambdaExpressionTree.class,
                                EnhancedForLoopTree.class,
                                ForLoopTree.class,
                                WhileLoopTree.class,
                                DoWhileLoopTree.class)
                        .anyMatch(kind -> write.enclosing(kind).isPresent());
        return repeated
                && write.enclosing(MethodTree.class).stream()
                        .filter(PureStreamsGrader::takesAStream)
                        .flatMap(method -> method.find(VariableTree.class).stream())
                        .anyMatch(variable -> variable.element().equals(target)
                                && variable.enclosing(LambdaExpressionTree.class)
                                        .isEmpty());
    }

    /** The name that a chain of calls starts from. */
    private static Tree root(Tree tree) {
        if (tree instanceof MethodInvocationTree call) {
            return root(call.getMethodSelect());
        }
        if (tree instanceof MemberReferenceTree reference) {
            return root(reference.getQualifierExpression());
        }
        return tree instanceof MemberSelectTree select ? root(select.getExpression()) : tree;
    }

    private static Hit hit(Draw draw) {
        return new Hit(
                draw.oneOf(List.of("shop", "news", "bank")),
                draw.oneOf(List.of("/cart", "/logo")),
                draw.oneOf(List.of(200, 400, 503, 399)),
                draw.oneOf(List.of(10L, 25L, 3_000_000_000L)));
    }

    private static String lines(List<Hit> hits) {
        StringBuilder text = new StringBuilder();
        for (Hit hit : hits) {
            text.append(
                    "\n    Hit(%s, %s, %d, %d bytes)".formatted(hit.customer(), hit.path(), hit.status(), hit.bytes()));
        }
        return text.toString();
    }

    private static Map<String, Long> totals(List<Hit> hits) {
        Map<String, Long> totals = new TreeMap<>();
        hits.forEach(hit -> totals.merge(hit.customer(), hit.bytes(), Long::sum));
        return totals;
    }

    private static Map<String, Integer> latest(List<Hit> hits) {
        Map<String, Integer> latest = new HashMap<>();
        hits.forEach(hit -> latest.put(hit.path(), hit.status()));
        return latest;
    }

    private static Map<String, List<String>> failed(List<Hit> hits) {
        Map<String, List<String>> failed = new HashMap<>();
        for (Hit hit : hits) {
            if (hit.status() >= 400) {
                failed.computeIfAbsent(hit.customer(), customer -> new ArrayList<>())
                        .add(hit.path());
            }
        }
        return failed;
    }
}
