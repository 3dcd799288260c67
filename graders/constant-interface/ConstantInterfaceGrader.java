package grader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import constantinterface.Leaflet;
import constantinterface.Poster;
import constantinterface.Press;
import constantinterface.Printable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Node;

class ConstantInterfaceGrader extends Grader {
    @Check("same-widths")
    void keepsWidthsAndConstants() throws Exception {
        expect.is("Press.DOTS_PER_MM", Press.DOTS_PER_MM, 24);
        expect.is("Press.BLEED_MM", Press.BLEED_MM, 3);
        expect.is("Press.FOLD_MM", Press.FOLD_MM, 5);
        shape.forbid(
                Arrays.stream(Press.class.getFields())
                        .filter(field -> !Modifier.isFinal(field.getModifiers()))
                        .toList(),
                "Any customer can assign to these:");
        property.holds(20, draw -> {
            int panels = draw.between(1, 6);
            int mm = draw.between(50, 900);
            isWide("new Poster(" + mm + ")", new Poster(mm), (mm + 6) * 24);
            isWide("new Leaflet(" + panels + ", " + mm + ")", new Leaflet(panels, mm), (panels * (mm + 5) + 1) * 24);
        });
    }

    @Check("not-in-the-api")
    void exposesNoConstants() {
        for (Class<?> type : List.of(Poster.class, Leaflet.class)) {
            shape.forbid(
                    shape.types().stream()
                            .filter(owner -> owner.isAssignableFrom(type))
                            .flatMap(owner -> shape.members(owner).stream())
                            .filter(member -> member instanceof Field && Modifier.isStatic(member.getModifiers()))
                            .filter(shape::isOpen)
                            .toList(),
                    "Customers can reach these through " + type.getSimpleName() + ":");
            expect.that(!Press.class.isAssignableFrom(type), "Every " + type.getSimpleName() + " is still a Press.");
        }
    }

    @Check("not-a-type")
    void isOnlyAHolder() {
        expect.that(
                !Press.class.isInterface() || Press.class.isSealed(),
                "Any class can still implement " + shape.describe(Press.class) + ".");
        shape.noOpenConstructor(Press.class);
    }

    @Check("one-source")
    void readsTheConstantsOfPress() {
        usesConstants("Poster", "DOTS_PER_MM", "BLEED_MM");
        usesConstants("Leaflet", "DOTS_PER_MM", "BLEED_MM", "FOLD_MM");
    }

    private void isWide(String code, Object layout, int dots) {
        if (!(layout instanceof Printable printable)) {
            throw new Evidence(code + " is no longer a Printable.");
        }
        expect.returns(code + ".widthInDots()", printable.widthInDots(), dots);
    }

    /** Follows widthInDots() and the constructors through the methods and fields that they use. */
    private void usesConstants(String type, String... constants) {
        List<Node<? extends Tree>> declarations = new ArrayList<>(syntax.find(MethodTree.class));
        declarations.addAll(syntax.find(VariableTree.class));
        List<Node<? extends Tree>> reached = new ArrayList<>(List.of(syntax.type("constantinterface." + type)));
        Set<String> used = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (Node<ExpressionTree> use : reached.get(i).find(ExpressionTree.class)) {
                Arrays.stream(constants)
                        .filter(constant -> use.refersTo("constantinterface.Press", constant))
                        .forEach(used::add);
                declarations.stream()
                        .filter(node -> node.element().equals(use.element()) && !reached.contains(node))
                        .forEach(reached::add);
            }
        }
        for (String constant : constants) {
            expect.that(used.contains(constant), type + " would not follow a change of Press." + constant + ".");
        }
    }
}
