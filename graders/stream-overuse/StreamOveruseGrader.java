package grader;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import streamoveruse.ProjectKeys;

class StreamOveruseGrader extends Grader {
    private static final String TYPE = "streamoveruse.ProjectKeys";
    private static final String STREAM = "java.util.stream.BaseStream";

    @Check("right-text")
    void printsKeysAsLetters() {
        reports("MC", "Mobile Checkout", "mail campaigns");
        reports("É2B", "équipe 2 billing", " Été  2030 budget ");
        reports("𠮷P", "𠮷野 portal", "𠮷田 payroll");
    }

    @Check("same-groups")
    void listsTheSameGroups() {
        List<String> names = List.of(
                "Web Shop",
                "Tax",
                "Dev Wiki",
                "web  search",
                "Payroll",
                "Data Work",
                "Billing",
                "Tests",
                "Tools",
                "Backups",
                "Portal",
                "Search");
        expect.given("lines = clashes(" + expect.show(names) + ")");
        expect.is(
                "What follows the keys",
                ProjectKeys.clashes(names).stream()
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .toList(),
                List.of(
                        "Tax, Tests, Tools",
                        "Billing, Backups",
                        "Dev Wiki, Data Work",
                        "Payroll, Portal",
                        "Web Shop, web  search"));
        expect.given();
        expect.returns("clashes([])", ProjectKeys.clashes(List.of()), List.of());
    }

    @Check("named-steps")
    void offersAndUsesItsSteps() {
        for (String[] row : new String[][] {{"mail campaigns", "MC"}, {"search", "S"}, {" go  to market ", "GTM"}}) {
            String call = "keyOf(" + expect.show(row[0]) + ")";
            expect.returns(call, expect.succeeds(call, () -> ProjectKeys.keyOf(row[0])), row[1]);
        }
        expect.returns(
                "line(\"T\", [\"Tools\", \"Tax\", \"Tests\"])",
                ProjectKeys.line("T", List.of("Tools", "Tax", "Tests")),
                "T: Tools, Tax, Tests");

        List<Node<MethodTree>> clashes = syntax.methods(TYPE, "clashes");
        List<Node<MethodTree>> used = syntax.withHelpers(clashes);
        for (String step : List.of("keyOf", "line")) {
            expect.that(
                    syntax.methods(TYPE, step).stream().anyMatch(used::contains),
                    "clashes (" + clashes.get(0).where() + ") never uses " + step + ".");
        }
    }

    @Check("flat")
    void nestsNoPipeline() {
        syntax.forbid(
                syntax.find(MethodInvocationTree.class).stream()
                        .filter(call ->
                                call.enclosing(LambdaExpressionTree.class).isPresent() && endsAPipeline(call))
                        .toList(),
                "These lines run a whole stream pipeline inside a lambda:");
    }

    private void reports(String key, String first, String second) {
        List<String> names = List.of(first, second);
        String call = "clashes(" + expect.show(names) + ")";
        expect.returns(
                call,
                expect.succeeds(call, () -> ProjectKeys.clashes(names)),
                List.of(key + ": " + first + ", " + second));
    }

    private static boolean endsAPipeline(Node<MethodInvocationTree> call) {
        return call.tree().getMethodSelect() instanceof MemberSelectTree select
                && call.child(select).child(select.getExpression()).isA(STREAM)
                && !call.isA(STREAM);
    }
}
