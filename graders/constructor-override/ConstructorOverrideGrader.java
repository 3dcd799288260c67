package grader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import constructoroverride.CsvExport;
import constructoroverride.SalesExport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;

class ConstructorOverrideGrader extends Grader {
    @Check("sees-its-fields")
    void letsSubclassesFinishFirst() {
        for (String currency : List.of("EUR", "CHF")) {
            expect.returns(
                    "new SalesExport(\"" + currency + "\").header()",
                    new SalesExport(currency).header(),
                    "order;total in " + currency);
        }
        class StockExport extends CsvExport {
            private final List<String> names;

            StockExport(List<String> names) {
                super(',');
                this.names = names;
            }

            @Override
            protected List<String> columns() {
                expect.that(
                        names != null,
                        () -> expect.caller() + " called its columns() while that field was still null.");
                return names;
            }
        }
        expect.given("a customer's subclass, which keeps its column names in a final field, is created");
        CsvExport stock = new StockExport(List.of("item", "shelf", "count"));
        CsvExport prices = new StockExport(List.of("item", "price"));
        expect.returns("header()", stock.header(), "item,shelf,count");
        expect.returns("header() of a second one, with other names,", prices.header(), "item,price");
    }

    @Check("no-overridable-call")
    void callsNothingOverridableDuringConstruction() {
        Node<ClassTree> type = syntax.type("constructoroverride.CsvExport");
        List<Node<? extends Tree>> early = new ArrayList<>();
        for (Tree member : type.tree().getMembers()) {
            if (member instanceof VariableTree
                    || member instanceof BlockTree
                    || (member instanceof MethodTree method && method.getReturnType() == null)) {
                early.add(type.child(member));
            }
        }
        List<Node<MethodInvocationTree>> overridable = new ArrayList<>();
        for (int i = 0; i < early.size(); i++) {
            for (Node<MethodInvocationTree> call : early.get(i).find(MethodInvocationTree.class)) {
                if (!isImmediateCallOnThis(call, type)) {
                    continue;
                }
                Element target = call.element().orElseThrow();
                if (isOverridable(target)) {
                    overridable.add(call);
                } else {
                    type.find(MethodTree.class).stream()
                            .filter(method -> method.element().equals(call.element()) && !early.contains(method))
                            .forEach(early::add);
                }
            }
        }
        syntax.forbid(
                overridable, "These lines run during construction, and call a method that a subclass can override:");
    }

    @Check("asks-once")
    void asksForTheColumnsOnce() {
        expect.given("export = a subclass with two columns", "export.header()", "export.row(...)", "export.header()");
        AtomicInteger asked = new AtomicInteger();
        CsvExport export = twoColumns(',', asked);
        export.header();
        export.row(List.of("1", "2"));
        export.header();
        expect.then("export.setSeparator(';')");
        expect.then("export.header()");
        export.setSeparator(';');
        export.header();
        expect.is("The number of calls to columns()", asked.get(), 1);
    }

    @Check("lays-out-lines")
    void keepsItsJavadoc() {
        expect.thrown("super('x')", IllegalArgumentException.class, () -> twoColumns('x', new AtomicInteger()));
        expect.given("export = a subclass with the columns id and name, and the separator ','");
        expect.thrown(
                "export.row(List.of(\"7\"))",
                IllegalArgumentException.class,
                () -> twoColumns(',', new AtomicInteger()).row(List.of("7")));
        CsvExport export = twoColumns(',', new AtomicInteger());
        expect.returns("export.row(List.of(\"7\", \"tea\"))", export.row(List.of("7", "tea")), "7,tea");
        expect.returns("export.header()", export.header(), "id,name");
        expect.thrown("export.setSeparator('5')", IllegalArgumentException.class, () -> export.setSeparator('5'));
        expect.then("export.header()");
        expect.then("export.setSeparator('|')");
        export.setSeparator('|');
        expect.returns("export.header()", export.header(), "id|name");
        expect.returns("export.row(List.of(\"7\", \"tea\"))", export.row(List.of("7", "tea")), "7|tea");
    }

    private static CsvExport twoColumns(char separator, AtomicInteger asked) {
        Supplier<List<String>> query = () -> {
            asked.incrementAndGet();
            return List.of("id", "name");
        };
        // The compiler stores a captured variable before super(...) runs, so this subclass works with the starter too.
        return new CsvExport(separator) {
            @Override
            protected List<String> columns() {
                return query.get();
            }
        };
    }

    /** Code in a lambda or a nested class may well run later. */
    private static boolean isImmediateCallOnThis(Node<MethodInvocationTree> call, Node<ClassTree> type) {
        boolean onThis = !(call.tree().getMethodSelect() instanceof MemberSelectTree select)
                || call.child(select.getExpression())
                        .element()
                        .filter(receiver -> receiver.getSimpleName().contentEquals("this"))
                        .isPresent();
        return onThis
                && call.enclosing(LambdaExpressionTree.class).isEmpty()
                && call.enclosing(ClassTree.class).equals(Optional.of(type));
    }

    private static boolean isOverridable(Element method) {
        return method.getKind() == ElementKind.METHOD
                && Collections.disjoint(
                        method.getModifiers(), Set.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL));
    }
}
