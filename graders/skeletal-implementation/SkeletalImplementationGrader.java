package grader;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import kata.probe.Check;
import kata.probe.Grader;
import skeletalimplementation.AbstractRows;
import skeletalimplementation.Rows;
import skeletalimplementation.TextRows;

class SkeletalImplementationGrader extends Grader {
    @Check("any-class")
    void letsAnyClassImplementIt() {
        client.compiles("""
                class LogTail extends Thread implements Rows {
                    public int count() { return 1; }
                    public String line(int index) { return "started"; }
                }
                Rows rows = new LogTail();
                rows.page(0, rows.find("start"));""");
        // A proxy, so that this check compiles, and can show the code above, while Rows is still a class.
        List<String> lines = List.of("open", "save", "save as");
        Rows rows = (Rows) Proxy.newProxyInstance(
                Rows.class.getClassLoader(),
                new Class<?>[] {Rows.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "count" -> lines.size();
                    case "line" -> lines.get((Integer) arguments[0]);
                    default -> InvocationHandler.invokeDefault(self, method, arguments);
                });
        expect.given("rows = a Rows with only count() and line(), for " + expect.show(lines));
        pagesAndFinds(rows);
    }

    @Check("skeleton")
    void suppliesTheMethodsOfObject() throws Exception {
        shape.type("skeletalimplementation.AbstractRows");
        @SuppressWarnings("unchecked") // The snippet says so.
        var make = (Function<List<String>, Rows>) client.run("""
                Function<List<String>, Rows> make = lines -> new AbstractRows() {
                    public int count() { return lines.size(); }
                    public String line(int index) { return lines.get(index); }
                };
                return make;""");
        List<String> lines = new ArrayList<>(List.of("open", "save", "save as"));
        expect.given("rows = an AbstractRows with the lines " + expect.show(lines));
        Rows rows = make.apply(lines);
        pagesAndFinds(rows);
        isValue(rows, lines, make);
        expect.then("the subclass gains the line \"quit\"");
        lines.add("quit");
        isValue(rows, lines, make);
    }

    @Check("equal-across-classes")
    void equalsAnyImplementation() {
        record Results(List<String> hits) implements Rows {
            @Override
            public int count() {
                return hits.size();
            }

            @Override
            public String line(int index) {
                return hits.get(index);
            }
        }
        Rows rows = new AbstractRows() {
            @Override
            public int count() {
                return 2;
            }

            @Override
            public String line(int index) {
                return index == 0 ? "open" : "save";
            }
        };
        for (List<String> lines : List.of(List.of("open", "save"), List.of("open"), List.of("open", "save", "quit"))) {
            expect.given(
                    "rows = an AbstractRows with the lines [\"open\", \"save\"]",
                    "other = a record that implements Rows, with " + expect.show(lines));
            expect.returns("rows.equals(other)", rows.equals(new Results(lines)), lines.size() == 2);
        }
        expect.given("rows = an AbstractRows with the lines [\"open\", \"save\"]");
        expect.returns("rows.equals(new TextRows(\"open\\nsave\"))", rows.equals(new TextRows("open\nsave")), true);
        expect.returns("new TextRows(\"open\\nsave\").equals(rows)", new TextRows("open\nsave").equals(rows), true);
    }

    @Check("text-rows")
    void keepsTextRows() {
        expect.given("rows = new TextRows(\"open\\nsave\\nsave as\")");
        Rows rows = new TextRows("open\nsave\nsave as");
        pagesAndFinds(rows);
        isValue(rows, List.of("open", "save", "save as"), lines -> new TextRows(String.join("\n", lines)));
    }

    private void pagesAndFinds(Rows rows) {
        pages(rows, 0, 2, List.of("open", "save"));
        pages(rows, 1, 5, List.of("save", "save as"));
        pages(rows, 1, Integer.MAX_VALUE, List.of("save", "save as"));
        pages(rows, 7, 2, List.of());
        pages(rows, 1, 0, List.of());
        expect.returns("rows.find(\"ave\")", rows.find("ave"), 1);
        expect.returns("rows.find(\"open\")", rows.find("open"), 0);
        expect.returns("rows.find(\"print\")", rows.find("print"), -1);
    }

    private void pages(Rows rows, int first, int size, List<String> lines) {
        String call = "rows.page(" + first + ", " + size + ")";
        expect.returns(call, expect.succeeds(call, () -> rows.page(first, size)), lines);
    }

    @SuppressWarnings("EqualsNull") // The contract is what is being checked.
    private void isValue(Object rows, List<String> lines, Function<List<String>, Rows> make) {
        List<String> backwards = new ArrayList<>(lines);
        Collections.reverse(backwards);
        expect.returns("rows.equals(another with the same lines)", rows.equals(make.apply(List.copyOf(lines))), true);
        expect.returns("rows.equals(another with the lines reversed)", rows.equals(make.apply(backwards)), false);
        List<String> joined = List.of(String.join(", ", lines));
        expect.returns(
                "rows.equals(another with the one line " + expect.show(joined.get(0)) + ")",
                rows.equals(make.apply(joined)),
                false);
        List<String> sameHash = new ArrayList<>(lines);
        sameHash.set(0, "opfO");
        expect.returns(
                "rows.equals(another with \"opfO\" for \"open\", which has the same hash code)",
                rows.equals(make.apply(sameHash)),
                false);
        expect.returns("rows.equals(a List of the lines)", rows.equals(lines), false);
        expect.returns("rows.equals(null)", rows.equals(null), false);
        expect.returns("rows.hashCode()", rows.hashCode(), lines.hashCode());
        expect.returns("rows.toString()", rows.toString(), lines.toString());
    }
}
