package grader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import kata.probe.Splits;
import parallelstreams.StockFigures;

class ParallelStreamsGrader extends Grader {
    private static final long OPENING = 100;
    private static final List<Long> UNITS = List.of(5L, -3L, -20L, 40L, -150L, 3_000_000_000L, -3_000_000_000L);
    private static final List<String> HOLDERS = List.of(
            "java.lang.Appendable",
            "java.util.concurrent.atomic.AtomicLong",
            "java.util.concurrent.atomic.AtomicReference",
            "java.util.concurrent.atomic.LongAccumulator",
            "java.util.concurrent.atomic.LongAdder");

    @Check("closing")
    void addsTheOpeningStockOnce() throws Exception {
        for (long opening : List.of(OPENING, 7L)) {
            agrees(
                    "closing(" + opening + ", movements)",
                    movements -> StockFigures.closing(opening, movements),
                    all -> opening + all.stream().mapToLong(units -> units).sum());
        }
    }

    @Check("picked")
    void addsUpThePicks() throws Exception {
        agrees(
                "picked(movements)",
                movements -> StockFigures.picked(movements),
                all -> all.stream().mapToLong(units -> Math.max(0, -units)).sum());
    }

    @Check("pattern")
    void spellsEachMovementOnce() throws Exception {
        agrees(
                "pattern(movements)",
                movements -> StockFigures.pattern(movements),
                all -> all.stream().map(units -> units > 0 ? "+" : "-").collect(Collectors.joining()));
    }

    @Check("lowest")
    void findsTheLowestLevel() throws Exception {
        agrees("lowest(" + OPENING + ", movements)", movements -> StockFigures.lowest(OPENING, movements), all -> {
            long level = OPENING;
            long lowest = OPENING;
            for (long units : all) {
                level += units;
                lowest = Math.min(lowest, level);
            }
            return lowest;
        });
    }

    @Check("still-parallel")
    void leavesTheWorkToTheStream() throws Exception {
        List<Node<ExpressionTree>> detours = new ArrayList<>(syntax.calls(
                "java.util.stream.BaseStream",
                "sequential",
                "iterator",
                "spliterator",
                "forEach",
                "forEachOrdered",
                "toList",
                "toArray"));
        syntax.calls("java.util.stream.BaseStream", "collect").stream()
                .filter(call -> call.isA("java.util.Collection"))
                .forEach(detours::add);
        String names = detours.stream()
                .flatMap(call -> call.element().stream())
                .map(method -> method.getSimpleName().toString())
                .distinct()
                .collect(Collectors.joining(" and "));
        syntax.forbid(detours, "These statements take the work away from the parallel stream, with " + names + ":");
        syntax.forbid(
                syntax.find(VariableTree.class).stream()
                        .filter(variable -> holdsARunningFigure(variable) && isSharedByTheParts(variable))
                        .toList(),
                "These variables keep a running figure on the side, which all the parts of the stream share:");

        splits("closing", movements -> StockFigures.closing(OPENING, movements));
        splits("picked", movements -> StockFigures.picked(movements));
        splits("pattern", movements -> StockFigures.pattern(movements));
        splits("lowest", movements -> StockFigures.lowest(OPENING, movements));
    }

    private static boolean holdsARunningFigure(Node<VariableTree> variable) {
        return (variable.type() instanceof ArrayType array
                        && array.getComponentType().getKind() == TypeKind.LONG)
                || HOLDERS.stream().anyMatch(variable::isA);
    }

    /** A collector's containers are not shared: they are parameters, or fields of an accumulator. */
    private boolean isSharedByTheParts(Node<VariableTree> variable) {
        boolean outsideThePipeline = variable.enclosing(LambdaExpressionTree.class)
                        .isEmpty()
                && variable.enclosing(MethodTree.class)
                        .filter(method -> method.tree().getParameters().stream()
                                .anyMatch(parameter -> method.child(parameter).isA("java.util.stream.BaseStream")))
                        .isPresent();
        return variable.element().stream()
                .filter(named -> outsideThePipeline || named.getModifiers().contains(Modifier.STATIC))
                .flatMap(named -> syntax.references(named).stream())
                .anyMatch(use -> use.enclosing(LambdaExpressionTree.class).isPresent()
                        || use.enclosing(MemberReferenceTree.class).isPresent());
    }

    private void agrees(String call, Function<Stream<Long>, Object> actual, Function<List<Long>, Object> promised)
            throws Exception {
        expect.given("movements = an empty stream");
        expect.returns(call, actual.apply(Stream.empty()), promised.apply(List.of()));
        property.holds(40, draw -> {
            Splits<Long> movements = new Splits<>(draw.list(2, 5, () -> draw.list(1, 3, () -> draw.oneOf(UNITS))));
            List<Long> all = movements.elements();
            expect.given("movements = a parallel stream, split into " + movements);
            expect.returns(call, movements.inParallel(actual), promised.apply(all));
            expect.given("movements = a sequential stream of " + all);
            expect.returns(call, actual.apply(all.stream()), promised.apply(all));
        });
    }

    private void splits(String method, Function<Stream<Long>, Object> call) throws InterruptedException {
        Splits<Long> movements = new Splits<>(List.of(List.of(5L), List.of(-3L)));
        movements.inParallel(call);
        expect.that(movements.wasSplit(), method + " was given a parallel stream, but never let it split.");
    }
}
