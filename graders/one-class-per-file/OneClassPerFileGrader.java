package grader;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import oneclassperfile.Barcode;
import oneclassperfile.ScaleLabel;

class OneClassPerFileGrader extends Grader {
    @Check("one-per-file")
    void namesEachFileAfterItsOnlyType() {
        syntax.forbid(
                syntax.find(ClassTree.class).stream()
                        .filter(type -> type.enclosing(ClassTree.class).isEmpty())
                        .filter(type -> !type.where().startsWith(type.tree().getSimpleName() + ".java:"))
                        .toList(),
                "These top-level types are in a file of another name, where javac would not look for them:");
    }

    @Check("helpers-hidden")
    void addsNothingToTheApi() {
        for (Class<?> type : shape.types()) {
            expect.that(
                    type == Barcode.class || type == ScaleLabel.class || !isVisible(type) || isScratch(type),
                    () -> "Other packages can now see " + shape.describe(type) + ".");
        }
        shape.exposesOnly(Barcode.class, "isValid");
        shape.exposesOnly(ScaleLabel.class, "code");
    }

    @Check("shared-once")
    void sharesTheRule() {
        List<Node<?>> shared = codeBehind("oneclassperfile.Barcode", "isValid");
        shared.retainAll(codeBehind("oneclassperfile.ScaleLabel", "code"));
        expect.that(
                !shared.isEmpty(),
                "Barcode.isValid and ScaleLabel.code call no method in common, so each has its own check digit rule.");

        // Two copies of the rule can still have some other method in common. Each copy triples every second digit.
        List<Node<BinaryTree>> triplings = syntax.find(BinaryTree.class).stream()
                .filter(product -> product.tree().getKind() == Tree.Kind.MULTIPLY)
                .filter(product -> product.find(LiteralTree.class).stream()
                        .anyMatch(literal -> Objects.equals(literal.tree().getValue(), 3)))
                .toList();
        long methods = triplings.stream()
                .map(product -> product.enclosing(MethodTree.class))
                .distinct()
                .count();
        if (methods > 1) {
            syntax.forbid(triplings, "The digits are weighed in more than one method:");
        }
    }

    @Check("same-codes")
    void makesAndChecksCodes() throws Exception {
        property.holds(80, draw -> {
            int item = draw.between(0, 99_999);
            int grams = draw.between(0, 2_000);
            String digits = String.format(Locale.ROOT, "20%05d%05d", item, grams);
            int sum = IntStream.range(0, 12)
                    .map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                    .sum();
            int check = Math.floorMod(-sum, 10);
            expect.returns(
                    "ScaleLabel.code(" + item + ", " + grams + ")", ScaleLabel.code(item, grams), digits + check);
            for (int last = 0; last < 10; last++) {
                isValid(digits + last, last == check);
            }
        });
        for (String scanned : List.of("", "200000000000", "20000000000080", "2000000000O08")) {
            isValid(scanned, false);
        }
    }

    /** A method and the code that it reaches, also by way of a field or of an object that is used as a function. */
    private List<Node<?>> codeBehind(String type, String method) {
        List<Node<?>> declarations = new ArrayList<>(syntax.find(MethodTree.class));
        declarations.addAll(syntax.find(VariableTree.class));
        List<Node<?>> reached = new ArrayList<>(syntax.methods(type, method));
        for (int i = 0; i < reached.size(); i++) {
            for (Node<ExpressionTree> use : reached.get(i).find(ExpressionTree.class)) {
                declarations.stream()
                        .filter(declared -> declared.element().equals(use.element()) || isCallback(declared, use))
                        .filter(declared -> !reached.contains(declared))
                        .forEach(reached::add);
            }
        }
        reached.removeIf(declared -> !holdsCode(declared));
        return reached;
    }

    /** Whoever is handed an object can call its public methods through an interface, without naming them. */
    private boolean isCallback(Node<?> declared, Node<ExpressionTree> object) {
        return declared.tree() instanceof MethodTree method
                && method.getModifiers().getFlags().contains(javax.lang.model.element.Modifier.PUBLIC)
                && object.element().filter(TypeElement.class::isInstance).isEmpty()
                && syntax.types().asElement(object.type()) instanceof TypeElement owner
                && !owner.getInterfaces().isEmpty()
                && declared.element()
                        .filter(owner.getEnclosedElements()::contains)
                        .isPresent();
    }

    private static boolean holdsCode(Node<?> declared) {
        return declared.tree() instanceof MethodTree
                || !declared.find(MethodTree.class).isEmpty()
                || !declared.find(LambdaExpressionTree.class).isEmpty();
    }

    private void isValid(String scanned, boolean valid) {
        expect.returns("Barcode.isValid(\"" + scanned + "\")", Barcode.isValid(scanned), valid);
    }

    private static boolean isVisible(Class<?> type) {
        return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** A class with a main method and a constructor, in which the learner tries things out. */
    private boolean isScratch(Class<?> type) {
        return shape.members(type).size() == 1
                && Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals("main"));
    }
}
