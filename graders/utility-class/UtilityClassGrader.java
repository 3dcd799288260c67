package grader;

import com.sun.source.tree.VariableTree;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import utilityclass.Post;
import utilityclass.Slugs;
import utilityclass.TagLinks;

class UtilityClassGrader extends Grader {
    @Check("no-instances")
    void cannotBeCreated() {
        client.rejects("", "Object slugs = new Slugs();", Refusal.ACCESS, Refusal.CLOSED, Refusal.TYPES);
        shape.forbid(reachableConstructors(), "Other classes in the package can still call:");
        syntax.forbid(
                syntax.find(VariableTree.class).stream()
                        .filter(variable -> variable.isA(Slugs.class.getName()))
                        .toList(),
                "There should be no Slugs object, but these are declared to hold one:");
    }

    @Check("no-subclasses")
    void cannotBeExtended() {
        client.rejects(
                "",
                "class GermanSlugs " + (Slugs.class.isInterface() ? "implements" : "extends") + " Slugs {}",
                Refusal.CLOSED,
                Refusal.ACCESS,
                Refusal.TYPES);
        if (!Modifier.isFinal(Slugs.class.getModifiers())) {
            shape.forbid(reachableConstructors(), "A subclass in the same package can still call:");
        }
        for (Class<?> type : shape.types()) {
            expect.that(
                    type == Slugs.class || !Slugs.class.isAssignableFrom(type),
                    () -> shape.describe(type) + " is still a subtype of Slugs.");
        }
    }

    @Check("no-reflection")
    void refusesReflection() {
        expect.given("setAccessible(true) and newInstance(...)");
        for (Constructor<?> constructor : Slugs.class.getDeclaredConstructors()) {
            Object[] arguments = Arrays.stream(constructor.getParameterTypes())
                    .map(type -> Array.get(Array.newInstance(type, 1), 0))
                    .toArray();
            constructor.setAccessible(true);
            if (expect.attempt(() -> constructor.newInstance(arguments)).isEmpty()) {
                shape.forbid(List.of(constructor), "Reflection got an instance of Slugs from:");
            }
        }
    }

    @Check("same-results")
    void makesTheSameAddresses() {
        String[][] examples = {
            {"Hello, World!", "hello-world"},
            {"  Crème brûlée -- in 20 minutes ", "creme-brulee-in-20-minutes"},
            {"?!", ""}
        };
        for (String[] example : examples) {
            String text = example[0];
            String slug = example[1];
            expect.returns("Slugs.of(" + expect.show(text) + ")", Slugs.of(text), slug);
            expect.returns(
                    "new Post(2029, " + expect.show(text) + ").url()", new Post(2029, text).url(), "/2029/" + slug);
            expect.returns(
                    "new TagLinks(\"/blog\").linkTo(" + expect.show(text) + ")",
                    new TagLinks("/blog").linkTo(text),
                    "/blog/tags/" + slug);
        }
    }

    private static List<Constructor<?>> reachableConstructors() {
        return Arrays.stream(Slugs.class.getDeclaredConstructors())
                .filter(constructor -> !Modifier.isPrivate(constructor.getModifiers()))
                .toList();
    }
}
