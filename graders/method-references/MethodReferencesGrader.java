package grader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import methodreferences.SearchLog;

class MethodReferencesGrader extends Grader {
    @Check("live-gauge")
    void gaugeFollowsTheLog() {
        expect.given("gauge = log.gauge()");
        SearchLog log = new SearchLog();
        var gauge = log.gauge();
        for (int queries : List.of(2, 1, 3)) {
            expect.then("recording " + queries + (queries == 1 ? " query" : " queries"));
            for (int i = 0; i < queries; i++) {
                log.recorder().accept("tent");
            }
            expect.returns("gauge.getAsInt()", gauge.getAsInt(), queries);
            expect.then("log.takeBatch()");
            log.takeBatch();
            expect.returns("gauge.getAsInt()", gauge.getAsInt(), 0);
        }
        expect.then("recording \"tent\" and \"spam\", and log.drop([\"spam\"])");
        List.of("tent", "spam").forEach(log.recorder());
        log.drop(Set.of("spam"));
        expect.returns("gauge.getAsInt()", gauge.getAsInt(), 1);
    }

    @Check("no-forwarders")
    void leavesNoLambdaThatOnlyForwards() {
        syntax.forbid(
                syntax.find(LambdaExpressionTree.class).stream()
                        .filter(this::onlyForwards)
                        .toList(),
                "These lambdas only pass their parameters on, and a method reference would mean the same:");
        syntax.forbid(
                syntax.find(NewClassTree.class).stream()
                        .filter(node -> node.tree().getClassBody() != null)
                        .toList(),
                "These lines use an anonymous class:");
    }

    @Check("live-recorder")
    void recorderFollowsTheLog() {
        expect.given(
                "recorder = log.recorder()",
                "recorder.accept(\"tent\")",
                "recorder.accept(\"stove\")",
                "first = log.takeBatch()",
                "recorder.accept(\"map\")");
        SearchLog log = new SearchLog();
        var recorder = log.recorder();
        recorder.accept("tent");
        recorder.accept("stove");
        var first = log.takeBatch();
        recorder.accept("map");
        expect.is("first", first, List.of("tent", "stove"));
        expect.returns("log.takeBatch()", log.takeBatch(), List.of("map"));
    }

    @Check("keeps-working")
    void dropsAndTallies() {
        expect.given("recording \"spam\", \"tent\" and \"spam\"", "log.drop([\"spam\"])");
        SearchLog log = new SearchLog();
        List.of("spam", "tent", "spam").forEach(log.recorder());
        log.drop(Set.of("spam"));
        expect.returns("log.takeBatch()", log.takeBatch(), List.of("tent"));

        List<String> batch = List.of("tent", " Tent ", "map", " ", "TENT", "stove", "axe");
        expect.given("tally = SearchLog.tally(" + expect.show(batch) + ")");
        var tally = SearchLog.tally(batch);
        expect.is("tally", tally, Map.of("axe", 1, "map", 1, "stove", 1, "tent", 3));
        expect.is("The order of its keys", new ArrayList<>(tally.keySet()), List.of("axe", "map", "stove", "tent"));

        expect.given("query = \"tent\" and a wide space, U+3000, as a Japanese keyboard types it");
        expect.returns("tally([query])", SearchLog.tally(List.of("tent\u3000")), Map.of("tent", 1));

        expect.given("the server's default locale is set to Turkish");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            expect.returns("tally([\"SKI\"])", SearchLog.tally(List.of("SKI")), Map.of("ski", 1));
        } finally {
            Locale.setDefault(before);
        }
    }

    /** Errs towards the learner: true only where a method reference is sure to mean the same. */
    private boolean onlyForwards(Node<LambdaExpressionTree> lambda) {
        List<String> parameters = lambda.tree().getParameters().stream()
                .map(parameter -> parameter.getName().toString())
                .toList();
        Tree body = soleExpression(lambda.tree().getBody());
        if (body instanceof NewClassTree creation) {
            return creation.getClassBody() == null && areJust(creation.getArguments(), parameters);
        }
        if (!(body instanceof MethodInvocationTree call)
                || isAmbiguous(lambda.child(call).element())) {
            return false;
        }
        if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
            return areJust(call.getArguments(), parameters);
        }
        ExpressionTree receiver = select.getExpression();
        if (receiver instanceof IdentifierTree name
                && parameters.contains(name.getName().toString())) {
            List<ExpressionTree> passed = new ArrayList<>(List.of(receiver));
            passed.addAll(call.getArguments());
            return areJust(passed, parameters);
        }
        boolean isAName = receiver instanceof IdentifierTree
                || (receiver instanceof MemberSelectTree field
                        && field.getExpression() instanceof IdentifierTree owner
                        && owner.getName().contentEquals("this"));
        boolean mayChange = lambda.child(receiver)
                .element()
                .filter(named -> named.getKind() == ElementKind.FIELD
                        && !named.getModifiers().contains(Modifier.FINAL))
                .isPresent();
        return isAName && !mayChange && areJust(call.getArguments(), parameters);
    }

    /** Sees through brackets, braces, and a variable that is only declared to be returned. */
    private static Tree soleExpression(Tree body) {
        if (body instanceof BlockTree block && block.getStatements().size() == 1) {
            return soleExpression(block.getStatements().get(0));
        }
        if (body instanceof BlockTree block
                && block.getStatements().size() == 2
                && block.getStatements().get(0) instanceof VariableTree result
                && result.getInitializer() != null
                && soleExpression(block.getStatements().get(1)) instanceof IdentifierTree returned
                && returned.getName().equals(result.getName())) {
            return soleExpression(result.getInitializer());
        }
        if (body instanceof ReturnTree exit && exit.getExpression() != null) {
            return soleExpression(exit.getExpression());
        }
        if (body instanceof ExpressionStatementTree statement) {
            return soleExpression(statement.getExpression());
        }
        return body instanceof ParenthesizedTree brackets ? soleExpression(brackets.getExpression()) : body;
    }

    private static boolean areJust(List<? extends ExpressionTree> arguments, List<String> parameters) {
        return arguments.stream()
                .map(argument -> soleExpression(argument) instanceof IdentifierTree name
                        ? name.getName().toString()
                        : "")
                .toList()
                .equals(parameters);
    }

    /** A name such as Integer::toString, which is both a static and an instance method, may not compile. */
    private static boolean isAmbiguous(Optional<Element> called) {
        return called.stream()
                .anyMatch(method -> method.getEnclosingElement().getEnclosedElements().stream()
                        .anyMatch(other -> other.getSimpleName().equals(method.getSimpleName())
                                && other.getModifiers().contains(Modifier.STATIC)
                                        != method.getModifiers().contains(Modifier.STATIC)));
    }
}
