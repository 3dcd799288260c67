package grader;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import variablescope.Payroll;

class VariableScopeGrader extends Grader {
    @Check("own-pay")
    void paysEachWorkerForTheirOwnHours() throws Exception {
        property.holds(60, draw -> {
            List<Integer> hours = draw.list(0, 5, () -> draw.oneOf(List.of(30, 45, 40, 41, 0, 60)));
            expect.given("sheets = timesheets with the badges A, B, ... and the hours " + hours + ", at 100 cents");
            Map<String, Integer> due = new TreeMap<>();
            for (var sheet : sheets(hours, 100)) {
                due.put(sheet.badge(), 100 * (sheet.hours() + Math.max(0, sheet.hours() - 40)));
            }
            expect.returns("wages(sheets)", Payroll.wages(sheets(hours, 100)), due);
        });
        expect.given("sheets = one timesheet with the badge A and 42 hours, at 1250 cents");
        expect.returns("wages(sheets)", Payroll.wages(sheets(List.of(42), 1250)), Map.of("A", 55_000));
    }

    @Check("all-hours")
    void countsBothLists() throws Exception {
        property.holds(60, draw -> {
            List<Integer> staff = draw.list(0, 4, () -> draw.between(8, 60));
            List<Integer> agency = draw.list(0, 4, () -> draw.between(5, 60));
            expect.given("staff = timesheets with the hours " + staff, "agency = timesheets with the hours " + agency);
            expect.returns(
                    "totalHours(staff, agency)",
                    Payroll.totalHours(sheets(staff, 100), sheets(agency, 100)),
                    Stream.concat(staff.stream(), agency.stream()).reduce(0, Integer::sum));
        });
    }

    @Check("narrow-scope")
    void declaresLocalsInsideTheirLoops() {
        List<Node<VariableTree>> locals = syntax.find(VariableTree.class).stream()
                .filter(node -> node.path().getParentPath().getLeaf() instanceof BlockTree)
                .toList();
        syntax.forbid(
                locals.stream().filter(this::belongsInsideALoop).toList(),
                "These are declared outside the loop that uses them, but no pass needs the value of an earlier one:");
        syntax.forbid(
                locals.stream().filter(this::countsForTwoLoops).toList(), "Two loops share this as their counter:");
    }

    @Check("no-fields")
    void keepsNoState() {
        shape.forbid(
                shape.members(Payroll.class).stream()
                        .filter(member -> member instanceof Field && !Modifier.isFinal(member.getModifiers()))
                        .toList(),
                "These fields keep their values from one call to the next:");
    }

    /** Whether only loops use it, and it is provably set afresh for each of their passes. */
    private boolean belongsInsideALoop(Node<VariableTree> local) {
        Node<BlockTree> block = local.enclosing(BlockTree.class).orElseThrow();
        List<Node<?>> users = users(block, local);
        return !users.isEmpty() && users.stream().allMatch(user -> isFreshInEachPass(user, local));
    }

    private boolean isFreshInEachPass(Node<?> loop, Node<VariableTree> local) {
        Optional<Node<?>> found = body(loop);
        if (found.isEmpty()
                || uses(loop, local).size() != uses(found.get(), local).size()) {
            return false;
        }
        List<Node<?>> users = users(found.get(), local);
        return setsFirst(found.get(), local) || restores(users.get(users.size() - 1), local);
    }

    /** Whether the statement assigns the variable, on every path, before it reads it. */
    private boolean setsFirst(Node<?> statement, Node<VariableTree> local) {
        if (statement.tree() instanceof BlockTree) {
            List<Node<?>> users = users(statement, local);
            return !users.isEmpty() && setsFirst(users.get(0), local);
        }
        if (statement.tree() instanceof IfTree choice) {
            return choice.getElseStatement() != null
                    && uses(statement.child(choice.getCondition()), local).isEmpty()
                    && setsFirst(statement.child(choice.getThenStatement()), local)
                    && setsFirst(statement.child(choice.getElseStatement()), local);
        }
        return assigned(statement, local).isPresent();
    }

    /** Whether the statement puts back the literal that the variable started with. */
    private boolean restores(Node<?> statement, Node<VariableTree> local) {
        return local.tree().getInitializer() instanceof LiteralTree initial
                && assigned(statement, local).orElse(null) instanceof LiteralTree again
                && Objects.equals(initial.getValue(), again.getValue());
    }

    /** The value in {@code local = value;}, unless it is made from the old one. */
    private Optional<ExpressionTree> assigned(Node<?> statement, Node<VariableTree> local) {
        List<Node<ExpressionTree>> uses = uses(statement, local);
        return statement.tree() instanceof ExpressionStatementTree line
                        && line.getExpression() instanceof AssignmentTree assignment
                        && uses.size() == 1
                        && uses.get(0).tree().equals(assignment.getVariable())
                ? Optional.of(assignment.getExpression())
                : Optional.empty();
    }

    private boolean countsForTwoLoops(Node<VariableTree> local) {
        return syntax.find(StatementTree.class).stream()
                        .filter(loop -> countsFor(loop, local))
                        .count()
                > 1;
    }

    /** Whether the loop's header uses the variable, and the loop changes it. */
    private boolean countsFor(Node<?> loop, Node<VariableTree> local) {
        return body(loop)
                        .filter(body ->
                                uses(loop, local).size() > uses(body, local).size())
                        .isPresent()
                && uses(loop, local).stream().anyMatch(VariableScopeGrader::isWrite);
    }

    private static boolean isWrite(Node<ExpressionTree> use) {
        Tree parent = use.path().getParentPath().getLeaf();
        return parent.getKind().name().endsWith("CREMENT")
                || (parent instanceof AssignmentTree plain
                        && plain.getVariable().equals(use.tree()))
                || (parent instanceof CompoundAssignmentTree compound
                        && compound.getVariable().equals(use.tree()));
    }

    private static Optional<Node<?>> body(Node<?> loop) {
        if (loop.tree() instanceof EnhancedForLoopTree each) {
            return Optional.of(loop.child(each.getStatement()));
        }
        if (loop.tree() instanceof ForLoopTree counted) {
            return Optional.of(loop.child(counted.getStatement()));
        }
        if (loop.tree() instanceof WhileLoopTree tested) {
            return Optional.of(loop.child(tested.getStatement()));
        }
        return loop.tree() instanceof DoWhileLoopTree repeated
                ? Optional.of(loop.child(repeated.getStatement()))
                : Optional.empty();
    }

    /** The statements of a block that use the variable; any other statement stands for itself. */
    private List<Node<?>> users(Node<?> statement, Node<VariableTree> local) {
        if (!(statement.tree() instanceof BlockTree block)) {
            return List.of(statement);
        }
        return block.getStatements().stream()
                .<Node<?>>map(statement::child)
                .filter(inner -> !uses(inner, local).isEmpty())
                .toList();
    }

    private List<Node<ExpressionTree>> uses(Node<?> within, Node<VariableTree> local) {
        return within.find(ExpressionTree.class).stream()
                .filter(use ->
                        use.tree() instanceof IdentifierTree && use.element().equals(local.element()))
                .toList();
    }

    private static List<Payroll.Timesheet> sheets(List<Integer> hours, int centsPerHour) {
        return IntStream.range(0, hours.size())
                .mapToObj(i -> new Payroll.Timesheet(Character.toString('A' + i), hours.get(i), centsPerHour))
                .toList();
    }
}
